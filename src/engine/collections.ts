/** At most `count` of the items: the `leading` first ones, and the rest evenly spread up to the last. */
export function spread<T>(items: readonly T[], count: number, leading = 1): T[] {
  if (items.length <= count) return [...items];
  const stride = (items.length - leading) / (count - leading);
  return Array.from(
    { length: count },
    (_, at) => items[at < leading ? at : leading - 1 + Math.round((at - leading + 1) * stride)],
  );
}

/** A spread that takes half from the start. */
export const sampleOf = <T>(items: readonly T[], count: number): T[] =>
  spread(items, count, Math.floor(count / 2));

/** A Map or a WeakMap. */
type Cache<K, V> = Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown };

/** What `make` gave for this key the first time. */
export function remembered<K, V>(cache: Cache<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

/** Adds to the list that a map keeps under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupsOf<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
