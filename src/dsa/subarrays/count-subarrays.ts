/**
 * How many subarrays of whole numbers add up to `target`. It tries every
 * start with every end.
 *
 * @time O(n²)
 * @space O(1)
 */
export function countSubarraysByLoops(
  items: readonly number[],
  target: number,
): number {
  let count = 0;
  for (let from = 0; from < items.length; from++) {
    let sum = 0;
    for (let to = from; to < items.length; to++) {
      sum += items[to];
      if (sum === target) count++;
    }
  }
  return count;
}

/**
 * How many subarrays of whole numbers add up to `target`. Items may be
 * negative.
 *
 * @time O(n) average
 * @space O(n)
 */
export function countSubarraysWithSum(
  items: readonly number[],
  target: number,
): number {
  const timesSeen = new Map([[0, 1]]);
  let prefix = 0;
  let count = 0;
  for (let index = 0; index < items.length; index++) {
    prefix += items[index];
    const starts = timesSeen.get(prefix - target) ?? 0;
    count += starts;
    timesSeen.set(prefix, (timesSeen.get(prefix) ?? 0) + 1);
  }
  return count;
}
