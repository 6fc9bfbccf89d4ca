import { emptySlots } from './slots.ts';

const NONE = -1;

/** Several stacks that draw their slots from one array, by a free list. */
export class PooledStacks<T> {
  #slots: (T | undefined)[];
  // For a slot in use, the slot beneath it. For a free one, the next free one.
  #next: number[];
  #tops: number[];
  #free = 0;

  /** The stacks are numbered from 0, and share `capacity` slots. */
  constructor(capacity: number, stackCount = 3) {
    if (!Number.isInteger(stackCount) || stackCount < 1) {
      throw new RangeError(`A pool cannot have ${stackCount} stacks.`);
    }
    this.#slots = emptySlots(capacity);
    this.#next = this.#slots.map((_, slot) => slot + 1);
    this.#next[capacity - 1] = NONE;
    this.#tops = new Array<number>(stackCount).fill(NONE);
  }

  /**
   * Puts an item on a stack, and returns whether any slot was free.
   *
   * @time O(1)
   * @space O(1)
   */
  push(stack: number, item: T): boolean {
    const oldTop = this.#topOf(stack);
    const slot = this.#free;
    if (slot === NONE) return false;
    this.#free = this.#next[slot];
    this.#slots[slot] = item;
    this.#next[slot] = oldTop;
    this.#tops[stack] = slot;
    return true;
  }

  /**
   * Removes and returns the top item of a stack. Throws if it is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(stack: number): T {
    const slot = this.#topOf(stack);
    if (slot === NONE) throw new RangeError(`Stack ${stack} is empty.`);
    const item = this.#slots[slot] as T;
    this.#tops[stack] = this.#next[slot];
    this.#slots[slot] = undefined;
    this.#next[slot] = this.#free;
    this.#free = slot;
    return item;
  }

  #topOf(stack: number): number {
    const top = this.#tops[stack];
    if (top === undefined) throw new RangeError(`There is no stack ${stack}.`);
    return top;
  }
}
