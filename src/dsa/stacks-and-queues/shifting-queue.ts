/** A queue that keeps its front at index 0, and pays for it. */
export class ShiftingQueue<T> {
  #items: T[] = [];

  /** The number of items. */
  get size(): number {
    return this.#items.length;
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
   * @time O(n)
   * @space O(1)
   */
  dequeue(): T {
    if (this.size === 0) throw new RangeError('The queue is empty.');
    return this.#items.shift() as T;
  }
}
