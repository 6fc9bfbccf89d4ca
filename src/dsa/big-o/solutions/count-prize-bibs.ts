/**
 * How many numbers from `first` to `last`, both included, are multiples of
 * `every`. All three are positive whole numbers, and `first` is at most `last`.
 *
 * @time O(1)
 * @space O(1)
 */
export function countPrizeBibs(
  first: number,
  last: number,
  every: number,
): number {
  if (!Number.isInteger(first) || !(last >= first - 1)) {
    throw new RangeError(`There are no bibs from ${first} to ${last}.`);
  }
  if (!Number.isInteger(every) || every < 1) {
    throw new RangeError(`${every} is not a positive whole number.`);
  }
  const upToLast = Math.floor(last / every);
  const beforeFirst = Math.floor((first - 1) / every);
  return upToLast - beforeFirst;
}
