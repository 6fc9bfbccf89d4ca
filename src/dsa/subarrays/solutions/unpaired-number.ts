/**
 * The one number that occurs an odd number of times, among whole numbers
 * that fit in 32 bits with a sign.
 *
 * @time O(n)
 * @space O(1)
 */
export function unpairedNumber(items: readonly number[]): number {
  let unmatched = 0;
  for (const item of items) unmatched ^= item;
  return unmatched;
}
