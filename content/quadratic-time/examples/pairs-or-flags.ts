import { hasDuplicateByFlags, hasDuplicateByPairs } from 'stepwise-dsa';

export { hasDuplicateByPairs, hasDuplicateByFlags };

// The worst case: n lockers, all different.
export function input(n: number): [number[]] {
  const lockers: number[] = [];
  for (let locker = 0; locker < n; locker++) lockers.push(locker);
  return [lockers];
}

const morning = [4, 7, 1, 8, 2, 8];
console.log('pairs:', hasDuplicateByPairs(morning));
console.log('flags:', hasDuplicateByFlags(morning));
