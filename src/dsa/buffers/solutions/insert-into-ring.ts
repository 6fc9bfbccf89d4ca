import { ringIndex } from '../slots.ts';

/**
 * Inserts `item` at `position` (0 to `size`) among the items of a ring, in
 * place, and returns the new head. Throws if the ring is full or has no such
 * position.
 *
 * @time O(1) best: the position is at either end
 * @time O(n) worst: the position is in the middle
 * @space O(1)
 */
export function insertIntoRing(
  slots: (number | null)[],
  head: number,
  size: number,
  position: number,
  item: number,
): number {
  if (!Number.isInteger(size) || size < 0 || size > slots.length) {
    throw new RangeError(`The ring cannot hold ${size} items.`);
  }
  if (size === slots.length) throw new RangeError('The ring is full.');
  if (!Number.isInteger(position) || position < 0 || position > size) {
    throw new RangeError(`The ring has no position ${position}.`);
  }
  const slotAt = (offset: number): number =>
    ringIndex(head + offset, slots.length);
  if (position < size - position) {
    for (let offset = 0; offset < position; offset++) {
      slots[slotAt(offset - 1)] = slots[slotAt(offset)];
    }
    slots[slotAt(position - 1)] = item;
    return slotAt(-1);
  }
  for (let offset = size; offset > position; offset--) {
    slots[slotAt(offset)] = slots[slotAt(offset - 1)];
  }
  slots[slotAt(position)] = item;
  return head;
}
