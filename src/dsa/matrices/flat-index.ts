import { requireWhole } from '../array-internals/require-whole.ts';

/**
 * Where a cell lies in a row-major block. The column must be below `columns`.
 *
 * @time O(1)
 * @space O(1)
 */
export function flatIndex(
  row: number,
  column: number,
  columns: number,
): number {
  requireWhole('The row', row);
  const areWhole = Number.isInteger(column) && Number.isInteger(columns);
  if (!areWhole || column < 0 || column >= columns) {
    throw new RangeError(`No column ${column} among ${columns}.`);
  }
  return row * columns + column;
}

/**
 * The row and column of an index in a row-major block.
 *
 * @time O(1)
 * @space O(1)
 */
export function cellOfIndex(index: number, columns: number): [number, number] {
  requireWhole('The index', index);
  if (columns < 1) throw new RangeError('There must be a column.');
  if (!Number.isInteger(columns)) {
    throw new RangeError(`There cannot be ${columns} columns.`);
  }
  return [Math.floor(index / columns), index % columns];
}

/**
 * Where a cell lies in a block with n dimensions of the given sizes.
 *
 * @time O(n)
 * @space O(1)
 */
export function flatIndexIn(
  sizes: readonly number[],
  position: readonly number[],
): number {
  if (position.length !== sizes.length) {
    throw new RangeError(`A position needs ${sizes.length} indexes.`);
  }
  let index = 0;
  for (let axis = 0; axis < sizes.length; axis++) {
    index = flatIndex(index, position[axis], sizes[axis]);
  }
  return index;
}
