/**
 * An array of `capacity` empty slots. Throws unless that is a whole number
 * of at least 1.
 *
 * @time O(n)
 * @space O(n)
 */
export function emptySlots<T>(capacity: number): (T | undefined)[] {
  if (!Number.isInteger(capacity) || capacity < 1) {
    throw new RangeError(`A buffer cannot have ${capacity} slots.`);
  }
  return new Array<T | undefined>(capacity).fill(undefined);
}

/**
 * The slot where `index` lands on a ring of `capacity` slots, even if `index`
 * is negative.
 *
 * @time O(1)
 * @space O(1)
 */
export function ringIndex(index: number, capacity: number): number {
  const areWhole = Number.isInteger(index) && Number.isInteger(capacity);
  if (!areWhole || capacity < 1) {
    throw new RangeError(`A ring of ${capacity} slots has no index ${index}.`);
  }
  return ((index % capacity) + capacity) % capacity;
}
