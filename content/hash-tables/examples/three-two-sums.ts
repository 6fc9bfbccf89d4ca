import { twoSumByList, twoSumByMap, twoSumByPairs } from 'stepwise-dsa';

export { twoSumByPairs, twoSumByList, twoSumByMap };

export function input(n: number): [number[], number] {
  // Even lengths never add up to an odd target.
  return [Array.from({ length: n }, (_, index) => 2 * index), 61];
}
