import {
  hasDuplicateByPairs,
  hasDuplicateBySet,
  hasDuplicateBySorting,
} from 'stepwise-dsa';

export { hasDuplicateByPairs, hasDuplicateBySorting, hasDuplicateBySet };

export function input(n: number): [number[]] {
  // The index in the last four digits keeps the numbers different.
  const bandAt = (index: number): number =>
    Math.floor(Math.random() * 10_000) * 10_000 + index;
  return [Array.from({ length: n }, (_, index) => bandAt(index))];
}
