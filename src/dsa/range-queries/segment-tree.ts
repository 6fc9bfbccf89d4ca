import { requireIndexBelow, requireRangeWithin } from './range-checks.ts';

/** A fixed number of values that can be replaced and combined by range. */
export class SegmentTree<T> {
  /** The root is at 1, and the children of a node are at 2 × node and next. */
  readonly #nodes: T[];
  readonly #leafCount: number;
  readonly #combine: (left: T, right: T) => T;
  readonly #identity: T;
  readonly size: number;

  /**
   * `combine` must be associative and must not change its arguments. Combining
   * a value with `identity` must give that value.
   *
   * @time O(n)
   * @space O(n)
   */
  constructor(
    values: readonly T[],
    combine: (left: T, right: T) => T,
    identity: T,
  ) {
    this.size = values.length;
    this.#combine = combine;
    this.#identity = identity;
    this.#leafCount = 1;
    while (this.#leafCount < values.length) this.#leafCount *= 2;
    this.#nodes = new Array<T>(2 * this.#leafCount).fill(identity);
    for (let index = 0; index < values.length; index++) {
      this.#nodes[this.#leafCount + index] = values[index];
    }
    for (let node = this.#leafCount - 1; node >= 1; node--) {
      this.#recompute(node);
    }
  }

  /**
   * Replaces the value at `index`.
   *
   * @time O(log n)
   * @space O(1)
   */
  set(index: number, value: T): void {
    requireIndexBelow(index, this.size);
    let node = this.#leafCount + index;
    this.#nodes[node] = value;
    while (node > 1) {
      node = Math.floor(node / 2);
      this.#recompute(node);
    }
  }

  /**
   * The values at `from` to `to`, both included, combined from left to right.
   *
   * @time O(log n) worst: the range leaves out only the two end values
   * @space O(log n)
   */
  query(from: number, to: number): T {
    requireRangeWithin(from, to, this.size);
    return this.#collect(1, 0, this.#leafCount - 1, from, to);
  }

  /** The part of `from` to `to` that lies under a node covering low to high. */
  #collect(
    node: number,
    low: number,
    high: number,
    from: number,
    to: number,
  ): T {
    if (high < from || to < low) return this.#identity;
    if (from <= low && high <= to) return this.#nodes[node];
    const middle = Math.floor((low + high) / 2);
    const left = this.#collect(2 * node, low, middle, from, to);
    const right = this.#collect(2 * node + 1, middle + 1, high, from, to);
    return this.#combine(left, right);
  }

  #recompute(node: number): void {
    const left = this.#nodes[2 * node];
    const right = this.#nodes[2 * node + 1];
    this.#nodes[node] = this.#combine(left, right);
  }
}
