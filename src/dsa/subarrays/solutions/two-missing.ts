/**
 * The two numbers that are absent from n different whole numbers between 1
 * and n + 2, the smaller first.
 *
 * @time O(n)
 * @space O(1)
 */
export function twoMissingNumbers(items: readonly number[]): [number, number] {
  const both = shortfallUpTo(items, items.length + 2);
  const smaller = shortfallUpTo(items, Math.floor(both / 2));
  return [smaller, both - smaller];
}

/** The sum of the numbers from 1 to `last` that are not among the items. */
function shortfallUpTo(items: readonly number[], last: number): number {
  let remaining = (last * (last + 1)) / 2;
  for (const item of items) {
    if (item <= last) remaining -= item;
  }
  return remaining;
}
