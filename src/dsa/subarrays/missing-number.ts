/**
 * The number that is absent from n different whole numbers between 1 and
 * n + 1. It searches for each candidate in turn.
 *
 * @time O(n²) worst: n + 1 is the one that is missing
 * @space O(1)
 */
export function missingBySearching(items: readonly number[]): number {
  let candidate = 1;
  while (items.includes(candidate)) candidate++;
  return candidate;
}

/**
 * The number that is absent from n different whole numbers between 1 and
 * n + 1. It is exact while their sum stays below 2⁵³.
 *
 * @time O(n)
 * @space O(1)
 */
export function missingBySum(items: readonly number[]): number {
  const last = items.length + 1;
  let remaining = (last * (last + 1)) / 2;
  for (let index = 0; index < items.length; index++) {
    remaining -= items[index];
  }
  return remaining;
}

/**
 * The number that is absent from n different whole numbers between 1 and
 * n + 1, where n + 1 is below 2³¹.
 *
 * @time O(n)
 * @space O(1)
 */
export function missingByXor(items: readonly number[]): number {
  let unmatched = 0;
  for (let expected = 1; expected <= items.length + 1; expected++) {
    unmatched ^= expected;
  }
  for (let index = 0; index < items.length; index++) {
    unmatched ^= items[index];
  }
  return unmatched;
}
