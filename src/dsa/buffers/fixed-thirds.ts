import { emptySlots } from './slots.ts';

/** Stacks 0, 1 and 2 in one array, each confined to its own third. */
export class FixedThirds<T> {
  #slots: (T | undefined)[];
  #share: number;
  #sizes = [0, 0, 0];

  /** Throws unless `capacity` can be divided by 3. */
  constructor(capacity: number) {
    if (capacity % 3 !== 0) {
      throw new RangeError(`${capacity} slots do not divide into thirds.`);
    }
    this.#slots = emptySlots(capacity);
    this.#share = capacity / 3;
  }

  /**
   * Puts an item on a stack, and returns whether that stack had room.
   *
   * @time O(1)
   * @space O(1)
   */
  push(stack: 0 | 1 | 2, item: T): boolean {
    const size = this.#sizeOf(stack);
    if (size === this.#share) return false;
    const slot = stack * this.#share + size;
    this.#slots[slot] = item;
    this.#sizes[stack]++;
    return true;
  }

  /**
   * Removes and returns the top item of a stack. Throws if it is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(stack: 0 | 1 | 2): T {
    const size = this.#sizeOf(stack);
    if (size === 0) throw new RangeError(`Stack ${stack} is empty.`);
    const slot = stack * this.#share + size - 1;
    const item = this.#slots[slot] as T;
    this.#slots[slot] = undefined;
    this.#sizes[stack]--;
    return item;
  }

  #sizeOf(stack: number): number {
    const size = this.#sizes[stack];
    if (size === undefined) throw new RangeError(`There is no stack ${stack}.`);
    return size;
  }
}
