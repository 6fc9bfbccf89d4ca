import { rightShiftOf } from './right-shift.ts';

/**
 * Rotates `items` right by `k` places, one place at a time.
 *
 * @time O(n²) worst: k is n - 1
 * @space O(1)
 */
export function rotateByStepping<T>(items: T[], k: number): void {
  const shift = rightShiftOf(k, items.length);
  for (let round = 0; round < shift; round++) {
    const last = items[items.length - 1];
    for (let index = items.length - 1; index > 0; index--) {
      items[index] = items[index - 1];
    }
    items[0] = last;
  }
}
