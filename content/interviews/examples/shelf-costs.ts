import { disorderByPairs, disorderBySorting, disorderSpan } from 'stepwise-dsa';

export { disorderByPairs, disorderBySorting, disorderSpan };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.floor(Math.random() * n))];
}
