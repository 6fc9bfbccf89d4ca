/**
 * Whether any value occurs twice, found by remembering each one in a set.
 *
 * @time O(n) average
 * @space O(n)
 */
export function hasDuplicateBySet<T>(items: readonly T[]): boolean {
  const seen = new Set<T>();
  for (const item of items) {
    if (seen.has(item)) return true;
    seen.add(item);
  }
  return false;
}
