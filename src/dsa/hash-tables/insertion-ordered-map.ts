import { HashTable } from './hash-table.ts';

/** A model of how `Map` remembers the order of its keys. It cannot delete. */
export class InsertionOrderedMap<V> {
  #entries: { key: string; value: V }[] = [];
  #indexes = new HashTable<number>();

  /** The number of keys. */
  get size(): number {
    return this.#entries.length;
  }

  /**
   * The value stored under `key`, or undefined if there is none.
   *
   * @time O(1) average
   * @space O(1) average
   */
  get(key: string): V | undefined {
    const index = this.#indexes.get(key);
    return index === undefined ? undefined : this.#entries[index].value;
  }

  /**
   * Stores `value` under `key`. A key that is already there keeps its place.
   *
   * @time O(1) average
   * @space O(1) average
   */
  set(key: string, value: V): void {
    const index = this.#indexes.get(key) ?? this.#entries.length;
    this.#indexes.set(key, index);
    this.#entries[index] = { key, value };
  }

  /**
   * The `[key, value]` pairs, oldest key first.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<[string, V]> {
    for (const { key, value } of this.#entries) yield [key, value];
  }
}
