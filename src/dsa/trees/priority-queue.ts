import { swap } from '../arrays/swap.ts';
import { siftDown, siftUp, type HeapOrder } from './sift.ts';

/** A queue that hands out its smallest item first. Ties leave in any order. */
export class PriorityQueue<T> {
  #items: T[] = [];
  #compare: HeapOrder<T>;

  /** `compare(a, b)` is negative when `a` counts as the smaller item. */
  constructor(compare: HeapOrder<T>) {
    this.#compare = compare;
  }

  /** How many items are waiting. */
  get size(): number {
    return this.#items.length;
  }

  /**
   * Adds `item`.
   *
   * @time O(1) best: the item is the largest so far
   * @time O(log n) worst: the item is the smallest so far
   * @space O(1)
   */
  push(item: T): void {
    this.#items.push(item);
    siftUp(this.#items, this.#items.length - 1, this.#compare);
  }

  /**
   * Removes and returns the smallest item. Throws if there is none.
   *
   * @time O(log n)
   * @space O(1)
   */
  pop(): T {
    const smallest = this.peek();
    swap(this.#items, 0, this.#items.length - 1);
    this.#items.pop();
    siftDown(this.#items, 0, this.#items.length, this.#compare);
    return smallest;
  }

  /**
   * The smallest item, which stays in place. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  peek(): T {
    if (this.#items.length === 0) {
      throw new RangeError('The priority queue is empty.');
    }
    return this.#items[0];
  }

  /**
   * The items as they are stored, which is not in sorted order.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (const item of this.#items) yield item;
  }
}
