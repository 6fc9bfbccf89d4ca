import { linearSearch, searchRotated } from 'stepwise-dsa';

export { linearSearch, searchRotated };

export function input(n: number): [number[], number] {
  const turn = Math.floor(n / 3);
  const log = Array.from({ length: n }, (_, index) => (index + turn) % n);
  return [log, n];
}
