/** A map with the methods as they were before built-ins were watched, which are several times faster. */
export class UnwatchedMap<K, V> extends Map<K, V> {}

const { get, has, set, delete: remove } = Map.prototype;
Object.assign(UnwatchedMap.prototype, { get, has, set, delete: remove });
