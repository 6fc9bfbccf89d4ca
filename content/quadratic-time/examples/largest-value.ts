import { hasDuplicateByFlags, hasDuplicateByPairs } from 'stepwise-dsa';

export { hasDuplicateByPairs, hasDuplicateByFlags };

export function input(n: number): [number[]] {
  return [[3, n]];
}
