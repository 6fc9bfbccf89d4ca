import { hashText, slotFor } from './hash.ts';

type Chain<V> = { key: string; value: V }[];

function emptyChains<V>(count: number): Chain<V>[] {
  return Array.from({ length: count }, () => []);
}

/**
 * Values by text key, with a chain in each slot. The costs treat keys as
 * short, so that hashing one takes constant time.
 */
export class HashTable<V> {
  #buckets = emptyChains<V>(4);
  #size = 0;
  #hashOf: (key: string) => number;

  /** `hashOf` must give the same whole number for equal keys. */
  constructor(hashOf: (key: string) => number = hashText) {
    this.#hashOf = hashOf;
  }

  /** The number of keys. */
  get size(): number {
    return this.#size;
  }

  /** The number of keys for each slot. */
  get loadFactor(): number {
    return this.#size / this.#buckets.length;
  }

  /**
   * The value stored under `key`, or undefined if there is none.
   *
   * @time O(1) average
   * @time O(n) worst: every key is in one chain
   * @space O(1)
   */
  get(key: string): V | undefined {
    const chain = this.#chainFor(key);
    for (const entry of chain) {
      if (entry.key === key) return entry.value;
    }
    return undefined;
  }

  /**
   * Whether `key` is in the table, whatever its value.
   *
   * @time O(1) average
   * @time O(n) worst: every key is in one chain
   * @space O(1)
   */
  has(key: string): boolean {
    return this.#chainFor(key).some((entry) => entry.key === key);
  }

  /**
   * Stores `value` under `key`, in place of any value that was there.
   *
   * @time O(1) average: over many calls, growing included
   * @time O(n) worst: every key is in one chain, or the table grows
   * @space O(1) average
   */
  set(key: string, value: V): void {
    const chain = this.#chainFor(key);
    for (const entry of chain) {
      if (entry.key === key) {
        entry.value = value;
        return;
      }
    }
    chain.push({ key, value });
    this.#size++;
    if (this.loadFactor > 1) this.#grow();
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @time O(1) average
   * @time O(n) worst: every key is in one chain
   * @space O(1) average
   */
  delete(key: string): boolean {
    const chain = this.#chainFor(key);
    const index = chain.findIndex((entry) => entry.key === key);
    if (index === -1) return false;
    chain.splice(index, 1);
    this.#size--;
    return true;
  }

  /**
   * The `[key, value]` pairs, slot by slot. The table never shrinks, so n is
   * the most keys that it has held.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<[string, V]> {
    for (const chain of this.#buckets) {
      for (const { key, value } of chain) yield [key, value];
    }
  }

  #chainFor(key: string): Chain<V> {
    const slot = slotFor(this.#hashOf(key), this.#buckets.length);
    return this.#buckets[slot];
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = emptyChains(old.length * 2);
    for (const chain of old) {
      for (const entry of chain) this.#chainFor(entry.key).push(entry);
    }
  }
}
