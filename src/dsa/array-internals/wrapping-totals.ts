/**
 * The total so far after each amount, kept in one byte, so it wraps at 256.
 *
 * @time O(n)
 * @space O(n)
 */
export function byteTotals(amounts: readonly number[]): Uint8Array {
  const totals = new Uint8Array(amounts.length);
  for (let index = 0; index < amounts.length; index++) {
    const before = index === 0 ? 0 : totals[index - 1];
    totals[index] = before + amounts[index];
  }
  return totals;
}

/**
 * The sum as a signed 32-bit integer has it, so it wraps at 2³¹.
 *
 * @time O(n)
 * @space O(1)
 */
export function wrappingSum(amounts: readonly number[]): number {
  let total = 0;
  for (const amount of amounts) {
    total = (total + amount) | 0;
  }
  return total;
}
