import { requireWhole } from './require-whole.ts';

/** A fixed number of cells, all 0 at first, that refuses a bad index. */
export class CheckedArray {
  #cells: Float64Array;

  constructor(length: number) {
    requireWhole('The length', length);
    this.#cells = new Float64Array(length);
  }

  get length(): number {
    return this.#cells.length;
  }

  /**
   * The number at `index`. Throws if there is no such cell.
   *
   * @time O(1)
   * @space O(1)
   */
  get(index: number): number {
    this.#check(index);
    return this.#cells[index];
  }

  /**
   * Stores `value` at `index`. Throws if there is no such cell.
   *
   * @time O(1)
   * @space O(1)
   */
  set(index: number, value: number): void {
    this.#check(index);
    this.#cells[index] = value;
  }

  #check(index: number): void {
    if (!Number.isInteger(index) || index < 0 || index >= this.length) {
      throw new RangeError(`No index ${index} in ${this.length} cells.`);
    }
  }
}
