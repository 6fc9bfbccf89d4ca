import { missingBySearching, missingBySum } from 'stepwise-dsa';

export { missingBySearching, missingBySum };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => n - index)];
}
