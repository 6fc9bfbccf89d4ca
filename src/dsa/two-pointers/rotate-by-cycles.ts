import { rightShiftOf } from './right-shift.ts';

/**
 * Rotates `items` right by `k` places, writing each cell once.
 *
 * @time O(n)
 * @space O(1)
 */
export function rotateByCycles<T>(items: T[], k: number): void {
  const shift = rightShiftOf(k, items.length);
  let placed = 0;
  for (let start = 0; placed < items.length; start++) {
    let carried = items[start];
    let index = start;
    do {
      index = (index + shift) % items.length;
      const displaced = items[index];
      items[index] = carried;
      carried = displaced;
      placed++;
    } while (index !== start);
  }
}
