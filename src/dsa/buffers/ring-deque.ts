import { emptySlots, ringIndex } from './slots.ts';

/** A double-ended queue in a ring that doubles when it is full. */
export class RingDeque<T> {
  #slots = emptySlots<T>(4);
  #head = 0;
  #size = 0;

  /** The number of items. */
  get size(): number {
    return this.#size;
  }

  /**
   * Adds an item at the front.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  pushFront(item: T): void {
    if (this.#size === this.#slots.length) this.#grow();
    this.#head = this.#slotAt(-1);
    this.#slots[this.#head] = item;
    this.#size++;
  }

  /**
   * Adds an item at the back.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  pushBack(item: T): void {
    if (this.#size === this.#slots.length) this.#grow();
    this.#slots[this.#slotAt(this.#size)] = item;
    this.#size++;
  }

  /**
   * Removes and returns the front item. Throws if the deque is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  popFront(): T {
    const item = this.#take(0);
    this.#head = this.#slotAt(1);
    return item;
  }

  /**
   * Removes and returns the back item. Throws if the deque is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  popBack(): T {
    return this.#take(this.#size - 1);
  }

  /**
   * The item at `position`, counted from the front. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  get(position: number): T {
    if (!Number.isInteger(position) || position < 0 || position >= this.#size) {
      throw new RangeError(`The deque has no position ${position}.`);
    }
    return this.#slots[this.#slotAt(position)] as T;
  }

  /**
   * The items from front to back.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let position = 0; position < this.#size; position++) {
      yield this.get(position);
    }
  }

  #slotAt(position: number): number {
    return ringIndex(this.#head + position, this.#slots.length);
  }

  #take(position: number): T {
    if (this.#size === 0) throw new RangeError('The deque is empty.');
    const item = this.get(position);
    this.#slots[this.#slotAt(position)] = undefined;
    this.#size--;
    return item;
  }

  #grow(): void {
    const larger = emptySlots<T>(this.#slots.length * 2);
    for (let position = 0; position < this.#size; position++) {
      larger[position] = this.get(position);
    }
    this.#slots = larger;
    this.#head = 0;
  }
}
