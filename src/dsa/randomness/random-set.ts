import { drawIndex } from './draw-index.ts';
import type { RandomSource } from './seeded-random.ts';

/** A set that can also hand out a random member in constant time. */
export class RandomSet<T> {
  #items: T[] = [];
  #indexes = new Map<T, number>();
  #random: RandomSource;

  constructor(random: RandomSource = Math.random) {
    this.#random = random;
  }

  /** How many members there are. */
  get size(): number {
    return this.#items.length;
  }

  /**
   * Whether `item` is a member.
   *
   * @time O(1) average
   * @space O(1)
   */
  has(item: T): boolean {
    return this.#indexes.has(item);
  }

  /**
   * Adds `item`, unless it is a member already.
   *
   * @time O(1) average
   * @space O(1)
   */
  add(item: T): void {
    if (this.#indexes.has(item)) return;
    this.#items.push(item);
    this.#indexes.set(item, this.#items.length - 1);
  }

  /**
   * Removes `item`, and says whether it was a member.
   *
   * @time O(1) average
   * @space O(1)
   */
  delete(item: T): boolean {
    const gap = this.#indexes.get(item);
    if (gap === undefined) return false;

    const last = this.#items[this.#items.length - 1];
    this.#items[gap] = last;
    this.#indexes.set(last, gap);
    // Removing comes after moving, because `last` may be `item` itself.
    this.#items.pop();
    this.#indexes.delete(item);
    return true;
  }

  /**
   * A uniform choice of member, which stays in the set. Throws if it is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pick(): T {
    if (this.size === 0) throw new RangeError('The set is empty.');
    const index = drawIndex(this.size, this.#random);
    return this.#items[index];
  }

  /**
   * The members, in no promised order.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (const item of this.#items) yield item;
  }
}
