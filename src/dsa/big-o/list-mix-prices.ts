/**
 * The total of every possible selection of the prices, from none to all.
 *
 * @time O(2ⁿ)
 * @space O(2ⁿ)
 */
export function listMixPrices(prices: readonly number[]): number[] {
  const totals = [0];
  for (const price of prices) {
    const without = totals.length;
    for (let index = 0; index < without; index++) {
      totals.push(totals[index] + price);
    }
  }
  return totals;
}
