/**
 * The exact sum of two safe integers. Throws if either is not one, or if the
 * sum is not.
 *
 * @time O(1)
 * @space O(1)
 */
export function checkedAdd(first: number, second: number): number {
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(second)) {
    throw new RangeError(`${first} and ${second} must be safe integers.`);
  }
  const sum = first + second;
  if (!Number.isSafeInteger(sum)) {
    throw new RangeError(`${first} + ${second} is outside the safe range.`);
  }
  return sum;
}

/**
 * The exact sum of safe integers. Throws if any total on the way is unsafe.
 *
 * @time O(n)
 * @space O(1)
 */
export function checkedSum(amounts: readonly number[]): number {
  let total = 0;
  for (const amount of amounts) {
    total = checkedAdd(total, amount);
  }
  return total;
}

/**
 * The exact sum of whole numbers, however large it gets. The costs take each
 * addition as one step, which is fair while the total has few digits.
 *
 * @time O(n)
 * @space O(1)
 */
export function bigIntSum(amounts: readonly number[]): bigint {
  let total = 0n;
  for (const amount of amounts) {
    total += BigInt(amount);
  }
  return total;
}
