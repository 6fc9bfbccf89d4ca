import { lowestSetBit } from './lowest-set-bit.ts';
import { requireIndexBelow, requireRangeWithin } from './range-checks.ts';

/** A fixed number of values that can be changed and summed by range. */
export class FenwickTree {
  /** Position p holds the sum of the lowestSetBit(p) values that end at p. */
  readonly #sums: number[];

  /**
   * Starts with a copy of `values`.
   *
   * @time O(n)
   * @space O(n)
   */
  constructor(values: readonly number[]) {
    this.#sums = [0, ...values];
    for (let position = 1; position <= values.length; position++) {
      const above = position + lowestSetBit(position);
      if (above <= values.length) this.#sums[above] += this.#sums[position];
    }
  }

  get size(): number {
    return this.#sums.length - 1;
  }

  /**
   * Adds `amount` to the value at `index`, which counts from 0.
   *
   * @time O(log n) worst: the first value changes
   * @space O(1)
   */
  add(index: number, amount: number): void {
    requireIndexBelow(index, this.size);
    let position = index + 1;
    while (position <= this.size) {
      this.#sums[position] += amount;
      position += lowestSetBit(position);
    }
  }

  /**
   * The sum of the first `count` values.
   *
   * @time O(log n) worst: count is one less than a power of two
   * @space O(1)
   */
  prefixSum(count: number): number {
    requireRangeWithin(0, count - 1, this.size);
    let total = 0;
    let position = count;
    while (position > 0) {
      total += this.#sums[position];
      position -= lowestSetBit(position);
    }
    return total;
  }

  /**
   * The sum of the values at `from` to `to`, both included.
   *
   * @time O(log n)
   * @space O(1)
   */
  rangeSum(from: number, to: number): number {
    requireRangeWithin(from, to, this.size);
    return this.prefixSum(to + 1) - this.prefixSum(from);
  }
}
