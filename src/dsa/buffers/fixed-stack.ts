import { emptySlots } from './slots.ts';

/** A stack in an array that never changes its length. */
export class FixedStack<T> {
  #slots: (T | undefined)[];
  #size = 0;

  /** Sets aside all the room that it will ever use. */
  constructor(capacity: number) {
    this.#slots = emptySlots(capacity);
  }

  /** The number of items. */
  get size(): number {
    return this.#size;
  }

  /**
   * Puts an item on top. Throws if the stack is full.
   *
   * @time O(1)
   * @space O(1)
   */
  push(item: T): void {
    if (this.#size === this.#slots.length) {
      throw new RangeError('The stack is full.');
    }
    this.#slots[this.#size] = item;
    this.#size++;
  }

  /**
   * Removes and returns the top item. Throws if the stack is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(): T {
    if (this.#size === 0) throw new RangeError('The stack is empty.');
    this.#size--;
    const item = this.#slots[this.#size] as T;
    this.#slots[this.#size] = undefined;
    return item;
  }
}
