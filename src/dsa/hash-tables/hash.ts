/**
 * The sum of the character codes. It is a valid hash but a poor one, since
 * it ignores their order. n is the length of the key.
 *
 * @time O(n)
 * @space O(1)
 */
export function hashBySum(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) {
    hash += key.charCodeAt(index);
  }
  return hash;
}

/**
 * A 32-bit hash that depends on each character and on its position. It can
 * be negative. n is the length of the key.
 *
 * @time O(n)
 * @space O(1)
 */
export function hashText(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    hash = (hash * 31 + code) | 0;
  }
  return hash;
}

/**
 * A slot from 0 to `slotCount - 1` for any whole number, even a negative one.
 *
 * @time O(1)
 * @space O(1)
 */
export function slotFor(hash: number, slotCount: number): number {
  if (!Number.isInteger(slotCount) || slotCount < 1) {
    throw new RangeError(`A table cannot have ${slotCount} slots.`);
  }
  if (!Number.isInteger(hash)) {
    throw new RangeError(`A hash must be a whole number, not ${hash}.`);
  }
  return ((hash % slotCount) + slotCount) % slotCount;
}
