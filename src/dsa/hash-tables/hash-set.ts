import { HashTable } from './hash-table.ts';

/** A set of strings: a hash table in which only the keys matter. */
export class HashSet {
  #table = new HashTable<true>();

  /** The number of members. */
  get size(): number {
    return this.#table.size;
  }

  /**
   * Adds `member`, unless it is there already.
   *
   * @time O(1) average
   * @space O(1) average
   */
  add(member: string): void {
    this.#table.set(member, true);
  }

  /**
   * Whether `member` is in the set.
   *
   * @time O(1) average
   * @space O(1) average
   */
  has(member: string): boolean {
    return this.#table.has(member);
  }

  /**
   * Removes `member`, and returns whether it was there.
   *
   * @time O(1) average
   * @space O(1) average
   */
  delete(member: string): boolean {
    return this.#table.delete(member);
  }

  /**
   * The members, in no useful order.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<string> {
    for (const [member] of this.#table) yield member;
  }
}
