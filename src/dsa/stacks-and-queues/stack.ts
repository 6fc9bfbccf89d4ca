/** A collection that gives back its newest item first. */
export class Stack<T> {
  #items: T[] = [];

  /** The number of items. */
  get size(): number {
    return this.#items.length;
  }

  /**
   * Puts an item on top.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  push(item: T): void {
    this.#items.push(item);
  }

  /**
   * Removes and returns the top item. Throws if the stack is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(): T {
    if (this.size === 0) throw new RangeError('The stack is empty.');
    return this.#items.pop() as T;
  }

  /**
   * The top item, which stays where it is. Throws if the stack is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  peek(): T {
    if (this.size === 0) throw new RangeError('The stack is empty.');
    return this.#items[this.size - 1];
  }

  /**
   * The items from bottom to top, for `for…of` and `[...stack]`.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (const item of this.#items) yield item;
  }
}
