import { requireWhole } from '../array-internals/require-whole.ts';
import { makeMatrix, type ReadonlyMatrix } from './matrix.ts';
import { productShape } from './product-shape.ts';

/** Indexes from `start` up to, but not including, `end`. */
type Span = { start: number; end: number };

/**
 * The matrix product, one pair of tiles at a time. The tile size need not
 * divide any side.
 *
 * @time O(rows × shared × columns)
 * @space O(rows × columns)
 */
export function multiplyByTiles(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
  tile: number,
): number[][] {
  requireWhole('The tile size', tile, 1);
  const [height, shared, width] = productShape(left, right);
  const product = makeMatrix(height, width, 0);
  const addTile = (rows: Span, terms: Span, columns: Span): void => {
    for (let row = rows.start; row < rows.end; row++) {
      for (let term = terms.start; term < terms.end; term++) {
        for (let column = columns.start; column < columns.end; column++) {
          product[row][column] += left[row][term] * right[term][column];
        }
      }
    }
  };
  for (const rows of tileSpans(height, tile)) {
    for (const columns of tileSpans(width, tile)) {
      for (const terms of tileSpans(shared, tile)) {
        addTile(rows, terms, columns);
      }
    }
  }
  return product;
}

function tileSpans(length: number, tile: number): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start < length; start += tile) {
    spans.push({ start, end: Math.min(start + tile, length) });
  }
  return spans;
}
