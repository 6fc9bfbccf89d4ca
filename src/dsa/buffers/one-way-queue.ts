import { emptySlots } from './slots.ts';

/** A queue in a fixed array. Its flaw is that it uses each slot only once. */
export class OneWayQueue<T> {
  #slots: (T | undefined)[];
  #head = 0;
  #tail = 0;

  /** `capacity` is the number of items that can ever pass through. */
  constructor(capacity: number) {
    this.#slots = emptySlots(capacity);
  }

  /** The number of items. */
  get size(): number {
    return this.#tail - this.#head;
  }

  /**
   * Adds an item at the back, and returns whether there was room.
   *
   * @time O(1)
   * @space O(1)
   */
  enqueue(item: T): boolean {
    if (this.#tail === this.#slots.length) return false;
    this.#slots[this.#tail] = item;
    this.#tail++;
    return true;
  }

  /**
   * Removes and returns the oldest item. Throws if the queue is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  dequeue(): T {
    if (this.size === 0) throw new RangeError('The queue is empty.');
    const item = this.#slots[this.#head] as T;
    this.#slots[this.#head] = undefined;
    this.#head++;
    return item;
  }
}
