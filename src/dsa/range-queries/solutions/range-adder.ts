import { FenwickTree } from '../fenwick-tree.ts';
import { requireIndexBelow, requireRangeWithin } from '../range-checks.ts';

/** Values that start at 0, and are changed by range and read one at a time. */
export class RangeAdder {
  /** How much larger each value is than the one before it. */
  readonly #differences: FenwickTree;

  constructor(size: number) {
    if (!Number.isInteger(size) || size < 0) {
      throw new RangeError(`There cannot be ${size} values.`);
    }
    this.#differences = new FenwickTree(new Array<number>(size).fill(0));
  }

  /**
   * Adds `amount` to each value at `from` to `to`, both included.
   *
   * @time O(log n)
   * @space O(1)
   */
  addToRange(from: number, to: number, amount: number): void {
    const { size } = this.#differences;
    requireRangeWithin(from, to, size);
    if (from < size) this.#differences.add(from, amount);
    if (to + 1 < size) this.#differences.add(to + 1, -amount);
  }

  /**
   * The value at `index`.
   *
   * @time O(log n)
   * @space O(1)
   */
  get(index: number): number {
    requireIndexBelow(index, this.#differences.size);
    return this.#differences.prefixSum(index + 1);
  }
}
