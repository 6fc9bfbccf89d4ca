import { Stack } from '../stack.ts';

/** A queue made of two stacks. */
export class TwoStackQueue<T> {
  #arriving = new Stack<T>();
  #leaving = new Stack<T>();

  /** The number of items. */
  get size(): number {
    return this.#arriving.size + this.#leaving.size;
  }

  /**
   * Adds an item at the back.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  enqueue(item: T): void {
    this.#arriving.push(item);
  }

  /**
   * Removes and returns the front item. Throws if the queue is empty.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  dequeue(): T {
    if (this.size === 0) throw new RangeError('The queue is empty.');
    if (this.#leaving.size === 0) {
      while (this.#arriving.size > 0) this.#leaving.push(this.#arriving.pop());
    }
    return this.#leaving.pop();
  }
}
