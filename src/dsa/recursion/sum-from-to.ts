/**
 * The total of the n whole numbers from `low` to `high`, or 0 if there are
 * none. Both ends must be whole numbers.
 *
 * @time O(n)
 * @space O(1)
 */
export function sumFromToByLoop(low: number, high: number): number {
  let total = 0;
  for (let next = low; next <= high; next++) {
    total += next;
  }
  return total;
}

/**
 * The same total by recursion. It is here to show the call stack at work: a
 * range of many thousands overflows it.
 *
 * @time O(n)
 * @space O(n)
 */
export function sumFromTo(low: number, high: number): number {
  if (low > high) return 0;
  const rest = sumFromTo(low + 1, high);
  return low + rest;
}
