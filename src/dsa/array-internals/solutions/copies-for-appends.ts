import { requireWhole } from '../require-whole.ts';

/**
 * How many items are copied during n appends to an empty array of capacity 1,
 * if a full block is replaced by one `factor` times as large, rounded up.
 *
 * @time O(log n)
 * @space O(1)
 */
export function copiesForAppends(appends: number, factor: number): number {
  requireWhole('The number of appends', appends);
  if (!(factor > 1)) throw new RangeError('The factor must be above 1.');
  let copies = 0;
  let capacity = 1;
  while (capacity < appends) {
    copies += capacity;
    capacity = Math.ceil(capacity * factor);
  }
  return copies;
}
