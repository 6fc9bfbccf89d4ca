/** Values by text key, in an array that is ordered by key. It cannot delete. */
export class SortedArrayMap<V> {
  #entries: { key: string; value: V }[] = [];

  /** The number of keys. */
  get size(): number {
    return this.#entries.length;
  }

  /**
   * The value stored under `key`, or undefined if there is none.
   *
   * @time O(log n)
   * @space O(1)
   */
  get(key: string): V | undefined {
    const entry = this.#entries.at(this.#placeOf(key));
    return entry?.key === key ? entry.value : undefined;
  }

  /**
   * Stores `value` under `key`, in place of any value that was there.
   *
   * @time O(n) worst: the key belongs at the front
   * @space O(1) amortized
   */
  set(key: string, value: V): void {
    const index = this.#placeOf(key);
    if (this.#entries.at(index)?.key === key) {
      this.#entries[index].value = value;
    } else {
      this.#entries.splice(index, 0, { key, value });
    }
  }

  /**
   * The `[key, value]` pairs, in the order that `<` gives the keys.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<[string, V]> {
    for (const { key, value } of this.#entries) yield [key, value];
  }

  /** The first index whose key is not below `key`, by binary search. */
  #placeOf(key: string): number {
    let low = 0;
    let high = this.#entries.length - 1;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#entries[middle].key < key) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
