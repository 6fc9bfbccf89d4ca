import { rightShiftOf } from './right-shift.ts';

/**
 * Rotates `items` right by `k` places, reading from a copy.
 *
 * @time O(n)
 * @space O(n)
 */
export function rotateByScratch<T>(items: T[], k: number): void {
  const shift = rightShiftOf(k, items.length);
  const scratch = [...items];
  for (let from = 0; from < items.length; from++) {
    const to = (from + shift) % items.length;
    items[to] = scratch[from];
  }
}
