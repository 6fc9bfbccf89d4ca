import { emptySlots } from './slots.ts';

/** A queue in a fixed array whose end is joined to its start. */
export class RingBuffer<T> {
  #slots: (T | undefined)[];
  #whenFull: 'refuse' | 'overwrite';
  // The index of the oldest item.
  #head = 0;
  #size = 0;

  /** A full ring either refuses the newest item or overwrites the oldest. */
  constructor(capacity: number, whenFull: 'refuse' | 'overwrite' = 'refuse') {
    this.#slots = emptySlots(capacity);
    this.#whenFull = whenFull;
  }

  /** The number of items. */
  get size(): number {
    return this.#size;
  }

  /**
   * Adds an item at the back, and returns whether it was stored.
   *
   * @time O(1)
   * @space O(1)
   */
  enqueue(item: T): boolean {
    const capacity = this.#slots.length;
    const isFull = this.#size === capacity;
    if (isFull && this.#whenFull === 'refuse') return false;
    const tail = (this.#head + this.#size) % capacity;
    this.#slots[tail] = item;
    if (isFull) {
      this.#head = (this.#head + 1) % capacity;
    } else {
      this.#size++;
    }
    return true;
  }

  /**
   * Removes and returns the oldest item. Throws if the ring is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  dequeue(): T {
    if (this.#size === 0) throw new RangeError('The ring is empty.');
    const item = this.#slots[this.#head] as T;
    this.#slots[this.#head] = undefined;
    this.#head = (this.#head + 1) % this.#slots.length;
    this.#size--;
    return item;
  }

  /**
   * The items from oldest to newest.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let offset = 0; offset < this.#size; offset++) {
      yield this.#slots[(this.#head + offset) % this.#slots.length] as T;
    }
  }
}
