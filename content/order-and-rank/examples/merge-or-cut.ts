import { medianOfTwoByCut, medianOfTwoByMerging } from 'stepwise-dsa';

export { medianOfTwoByMerging, medianOfTwoByCut };

export function input(n: number): [number[], number[]] {
  const first = Array.from({ length: n }, (_, index) => index);
  const second = Array.from({ length: n }, (_, index) => n + index);
  return [first, second];
}
