import { halveAtQuarter, type ResizePolicy } from './resize-policies.ts';

/**
 * An array that grows and shrinks, built on blocks that cannot. The costs
 * given are those of the default policy.
 */
export class DynamicArray<T> {
  #block = new Array<T | undefined>(1);
  #size = 0;
  #policy: ResizePolicy;

  constructor(policy: ResizePolicy = halveAtQuarter) {
    this.#policy = policy;
  }

  get size(): number {
    return this.#size;
  }

  get capacity(): number {
    return this.#block.length;
  }

  /**
   * The item at `index`. Throws unless the index is below the size.
   *
   * @time O(1)
   * @space O(1)
   */
  get(index: number): T {
    this.#check(index);
    return this.#block[index] as T;
  }

  /**
   * Replaces the item at `index`. Throws unless the index is below the size.
   *
   * @time O(1)
   * @space O(1)
   */
  set(index: number, item: T): void {
    this.#check(index);
    this.#block[index] = item;
  }

  /**
   * Adds an item at the end.
   *
   * @time O(1) amortized
   * @time O(n) worst: the block is full
   * @space O(n) worst: the block is full
   */
  push(item: T): void {
    this.#resizeFor(this.#size + 1);
    this.#block[this.#size] = item;
    this.#size++;
  }

  /**
   * Removes the last item and returns it. Throws if there is none.
   *
   * @time O(1) amortized
   * @time O(n) worst: it leaves the block a quarter full
   * @space O(n) worst: it leaves the block a quarter full
   */
  pop(): T {
    if (this.#size === 0) throw new RangeError('The array is empty.');
    this.#size--;
    const item = this.#block[this.#size] as T;
    this.#block[this.#size] = undefined;
    this.#resizeFor(this.#size);
    return item;
  }

  /**
   * The items, from first to last.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.#size; index++) {
      yield this.#block[index] as T;
    }
  }

  #resizeFor(size: number): void {
    const capacity = this.#policy(size, this.capacity);
    if (capacity === this.capacity) return;
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw new RangeError(`A block cannot have ${capacity} cells.`);
    }
    const fresh = new Array<T | undefined>(capacity);
    for (let index = 0; index < this.#size; index++) {
      fresh[index] = this.#block[index];
    }
    this.#block = fresh;
  }

  #check(index: number): void {
    if (!Number.isInteger(index) || index < 0 || index >= this.#size) {
      throw new RangeError(`No index ${index} among ${this.#size} items.`);
    }
  }
}
