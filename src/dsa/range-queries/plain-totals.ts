import { requireIndexBelow, requireRangeWithin } from './range-checks.ts';

/** Keeps the values as they are: quick to change, slow to sum. */
export class ScannedTotals {
  readonly #values: number[];

  constructor(values: readonly number[]) {
    this.#values = [...values];
  }

  /**
   * Adds `amount` to the value at `index`.
   *
   * @time O(1)
   * @space O(1)
   */
  add(index: number, amount: number): void {
    requireIndexBelow(index, this.#values.length);
    this.#values[index] += amount;
  }

  /**
   * The sum of the values at `from` to `to`, both included.
   *
   * @time O(n) worst: the range is the whole array
   * @space O(1)
   */
  rangeSum(from: number, to: number): number {
    requireRangeWithin(from, to, this.#values.length);
    let total = 0;
    for (let index = from; index <= to; index++) total += this.#values[index];
    return total;
  }
}

/** Keeps every prefix sum: quick to sum, slow to change. */
export class PrefixTotals {
  readonly #prefixes = [0];

  constructor(values: readonly number[]) {
    let total = 0;
    for (const value of values) {
      total += value;
      this.#prefixes.push(total);
    }
  }

  /**
   * Adds `amount` to the value at `index`.
   *
   * @time O(n) worst: the first value changes
   * @space O(1)
   */
  add(index: number, amount: number): void {
    requireIndexBelow(index, this.#prefixes.length - 1);
    for (let count = index + 1; count < this.#prefixes.length; count++) {
      this.#prefixes[count] += amount;
    }
  }

  /**
   * The sum of the values at `from` to `to`, both included.
   *
   * @time O(1)
   * @space O(1)
   */
  rangeSum(from: number, to: number): number {
    requireRangeWithin(from, to, this.#prefixes.length - 1);
    return this.#prefixes[to + 1] - this.#prefixes[from];
  }
}
