/**
 * Whether some item is in both arrays, whose lengths are n and m.
 *
 * @time O(1) best: both arrays start with the same item
 * @time O(n × m) worst: no item is shared
 * @space O(1)
 */
export function shareAnItem(
  first: readonly number[],
  second: readonly number[],
): boolean {
  for (const item of first) {
    for (const other of second) {
      if (item === other) return true;
    }
  }
  return false;
}
