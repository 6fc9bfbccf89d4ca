import {
  pairSumsByLoops,
  pairSumsByMap,
  pairSumsByPointers,
} from 'stepwise-dsa';

export { pairSumsByLoops, pairSumsByPointers, pairSumsByMap };

export function input(n: number): [number[], number] {
  const lengths = Array.from({ length: n }, () =>
    Math.floor(Math.random() * n),
  );
  return [lengths, n];
}
