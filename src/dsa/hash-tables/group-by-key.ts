/**
 * Collects the values of `[key, value]` pairs under their keys, in order.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function groupByKey<K, V>(pairs: readonly [K, V][]): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const [key, value] of pairs) {
    const group = groups.get(key);
    if (group === undefined) {
      groups.set(key, [value]);
    } else {
      group.push(value);
    }
  }
  return groups;
}
