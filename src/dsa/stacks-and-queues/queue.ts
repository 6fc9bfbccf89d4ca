/** A collection that gives back its oldest item first. */
export class Queue<T> {
  #items: (T | undefined)[] = [];
  // The index of the oldest item. The cells before it are spent.
  #front = 0;

  /** The number of items. */
  get size(): number {
    return this.#items.length - this.#front;
  }

  /**
   * Adds an item at the back.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  enqueue(item: T): void {
    this.#items.push(item);
  }

  /**
   * Removes and returns the front item. Throws if the queue is empty.
   *
   * @time O(1) amortized
   * @time O(n) worst: this call is the one that drops the spent cells
   * @space O(1) amortized
   */
  dequeue(): T {
    const item = this.peek();
    this.#items[this.#front] = undefined;
    this.#front++;
    if (this.#front >= this.size) {
      this.#items = this.#items.slice(this.#front);
      this.#front = 0;
    }
    return item;
  }

  /**
   * The front item, which stays where it is. Throws if the queue is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  peek(): T {
    if (this.size === 0) throw new RangeError('The queue is empty.');
    return this.#items[this.#front] as T;
  }

  /**
   * The items from front to back, for `for…of` and `[...queue]`.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let index = this.#front; index < this.#items.length; index++) {
      yield this.#items[index] as T;
    }
  }
}
