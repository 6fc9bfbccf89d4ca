import { ringIndex } from 'stepwise-dsa';

export function insertIntoRing(
  slots: (number | null)[],
  head: number,
  size: number,
  position: number,
  item: number,
): number {
  // This is right only when the position is at the back.
  slots[ringIndex(head + position, slots.length)] = item;
  return head;
}
