import { hashText, slotFor } from './hash.ts';

type Slot<V> = { key: string; value: V } | 'unused' | 'deleted';

/**
 * Values by text key, with open addressing: a key whose slot is taken goes
 * in the next unused one. The costs assume scattered hashes. Keys that differ
 * only in their last characters get neighboring slots, and form long runs.
 */
export class ProbingTable<V> {
  #slots = new Array<Slot<V>>(8).fill('unused');
  #size = 0;
  // Deleted slots count too, because they make searches longer.
  #used = 0;

  /** The number of keys. */
  get size(): number {
    return this.#size;
  }

  /**
   * The value stored under `key`, or undefined if there is none.
   *
   * @time O(1) average
   * @space O(1) average
   */
  get(key: string): V | undefined {
    const entry = this.#slots[this.#find(key)];
    return typeof entry === 'object' ? entry.value : undefined;
  }

  /**
   * Stores `value` under `key`, in place of any value that was there.
   *
   * @time O(1) average: over many calls, rebuilding included
   * @space O(1) average
   */
  set(key: string, value: V): void {
    const slot = this.#find(key);
    if (this.#slots[slot] === 'unused') {
      this.#size++;
      this.#used++;
    }
    this.#slots[slot] = { key, value };
    if (this.#used > this.#slots.length / 2) this.#rebuild();
  }

  /**
   * Removes `key`, and returns whether it was there.
   *
   * @time O(1) average
   * @space O(1) average
   */
  delete(key: string): boolean {
    const slot = this.#find(key);
    if (this.#slots[slot] === 'unused') return false;
    this.#slots[slot] = 'deleted';
    this.#size--;
    return true;
  }

  /** The slot that holds `key`, or the unused one that ends the search. */
  #find(key: string): number {
    let slot = slotFor(hashText(key), this.#slots.length);
    while (this.#slots[slot] !== 'unused') {
      const entry = this.#slots[slot];
      if (typeof entry === 'object' && entry.key === key) break;
      slot = (slot + 1) % this.#slots.length;
    }
    return slot;
  }

  #rebuild(): void {
    const old = this.#slots;
    this.#slots = new Array<Slot<V>>(this.#size * 4 + 1).fill('unused');
    this.#used = this.#size;
    for (const entry of old) {
      if (typeof entry === 'object') this.#slots[this.#find(entry.key)] = entry;
    }
  }
}
