/**
 * How many passes of bubble sort would make a swap, in an array that holds
 * each of the numbers from 0 to n - 1 once.
 *
 * @time O(n)
 * @space O(1)
 */
export function countBubblePasses(ranks: readonly number[]): number {
  let passes = 0;
  for (let index = 0; index < ranks.length; index++) {
    if (!(ranks[index] in ranks)) {
      throw new RangeError(`There is no rank ${ranks[index]}.`);
    }
    passes = Math.max(passes, index - ranks[index]);
  }
  return passes;
}
