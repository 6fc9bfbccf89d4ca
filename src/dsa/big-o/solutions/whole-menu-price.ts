/**
 * The price of buying each of n fruits in each of m cups, where a drink costs
 * its fruit's price plus its cup's.
 *
 * @time O(n + m)
 * @space O(1)
 */
export function wholeMenuPrice(
  fruits: readonly number[],
  cups: readonly number[],
): number {
  let total = 0;
  for (const price of fruits) total += price * cups.length;
  for (const price of cups) total += price * fruits.length;
  return total;
}
