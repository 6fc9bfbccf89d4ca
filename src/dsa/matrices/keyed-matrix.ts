import { requireWhole } from '../array-internals/require-whole.ts';
import { requireCell, type MatrixEntry } from './coordinate-list.ts';

/** A sparse matrix in a map, keyed by each cell's row and column. */
export class KeyedMatrix {
  #entries = new Map<string, MatrixEntry>();
  #rows: number;
  #columns: number;

  constructor(rows: number, columns: number) {
    requireWhole('The number of rows', rows);
    requireWhole('The number of columns', columns);
    this.#rows = rows;
    this.#columns = columns;
  }

  /** How many cells are not zero. */
  get size(): number {
    return this.#entries.size;
  }

  /**
   * What a cell holds, which is 0 unless it is in the map.
   *
   * @time O(1) average
   * @space O(1)
   */
  get(row: number, column: number): number {
    return this.#entries.get(this.#keyOf(row, column))?.value ?? 0;
  }

  /**
   * Changes a cell. Setting it to 0 takes it out of the map.
   *
   * @time O(1) average
   * @space O(1)
   */
  set(row: number, column: number, value: number): void {
    const key = this.#keyOf(row, column);
    if (value === 0) {
      this.#entries.delete(key);
    } else {
      this.#entries.set(key, { row, column, value });
    }
  }

  /**
   * The k cells that are not zero, in the order they joined the map.
   *
   * @time O(k)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<MatrixEntry> {
    for (const entry of this.#entries.values()) yield { ...entry };
  }

  #keyOf(row: number, column: number): string {
    requireCell(row, column, this.#rows, this.#columns);
    return `${row},${column}`;
  }
}
