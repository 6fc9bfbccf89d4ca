/**
 * Removes `key` from a linear-probing table of whole numbers from 0 up, in
 * place, so that every other key can still be found. The table must have an
 * empty slot. n is the length of the run of filled slots.
 *
 * @time O(1) best: the next slot is empty
 * @time O(n²) worst: all the keys have the same home slot
 * @space O(1)
 */
export function deleteProbed(slots: (number | null)[], key: number): void {
  if (!Number.isInteger(key) || key < 0) return; // It cannot be there.
  let slot = probeFor(slots, key);
  if (slots[slot] === null) return;
  slots[slot] = null;
  while (true) {
    slot = (slot + 1) % slots.length;
    const other = slots[slot];
    if (other === null) return;
    slots[slot] = null;
    slots[probeFor(slots, other)] = other;
  }
}

/** The slot that holds `key`, or the empty one that ends the search. */
function probeFor(slots: (number | null)[], key: number): number {
  let slot = key % slots.length;
  for (let tried = 0; tried < slots.length; tried++) {
    if (slots[slot] === null || slots[slot] === key) return slot;
    slot = (slot + 1) % slots.length;
  }
  throw new RangeError('The table has no empty slot.');
}
