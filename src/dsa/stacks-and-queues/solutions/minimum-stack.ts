import { Stack } from '../stack.ts';

/** A stack of numbers that always knows its smallest. */
export class MinimumStack {
  #levels = new Stack<{ item: number; smallest: number }>();

  /** The number of items. */
  get size(): number {
    return this.#levels.size;
  }

  /**
   * Puts an item on top.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  push(item: number): void {
    const smallest = this.size === 0 ? item : Math.min(item, this.minimum());
    this.#levels.push({ item, smallest });
  }

  /**
   * Removes and returns the top item. Throws if the stack is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(): number {
    return this.#levels.pop().item;
  }

  /**
   * The smallest item. Throws if the stack is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  minimum(): number {
    return this.#levels.peek().smallest;
  }
}
