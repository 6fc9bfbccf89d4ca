/** Stacks 0 and 1, growing toward each other from the ends of one array. */
export class FacingStacks {
  /** The whole array, with null in each free slot. */
  readonly slots: (number | null)[];
  #sizes = [0, 0];

  /** The two stacks share `capacity` slots. */
  constructor(capacity: number) {
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw new RangeError(`A buffer cannot have ${capacity} slots.`);
    }
    this.slots = new Array<number | null>(capacity).fill(null);
  }

  /**
   * Puts an item on a stack, and returns whether any slot was free.
   *
   * @time O(1)
   * @space O(1)
   */
  push(stack: 0 | 1, item: number): boolean {
    if (stack !== 0 && stack !== 1) {
      throw new RangeError(`There is no stack ${stack}.`);
    }
    if (this.#sizes[0] + this.#sizes[1] === this.slots.length) return false;
    this.#sizes[stack]++;
    this.slots[this.#topOf(stack)] = item;
    return true;
  }

  /**
   * Removes and returns the top item of a stack. Throws if it is empty.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(stack: 0 | 1): number {
    if (stack !== 0 && stack !== 1) {
      throw new RangeError(`There is no stack ${stack}.`);
    }
    if (this.#sizes[stack] === 0) {
      throw new RangeError(`Stack ${stack} is empty.`);
    }
    const top = this.#topOf(stack);
    const item = this.slots[top] as number;
    this.slots[top] = null;
    this.#sizes[stack]--;
    return item;
  }

  #topOf(stack: 0 | 1): number {
    const size = this.#sizes[stack];
    return stack === 0 ? size - 1 : this.slots.length - size;
  }
}
