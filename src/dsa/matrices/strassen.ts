import { makeMatrix, type ReadonlyMatrix } from './matrix.ts';
import { productShape } from './product-shape.ts';

type Square = number[][];

/**
 * The matrix product by Strassen's method, where n is the longest side. Both
 * matrices are padded with zeros to a square whose side is a power of two.
 *
 * @time O(n^2.81) worst, derived: seven products of half the size
 * @space O(n²) worst, derived: each level holds a quarter of the one above
 */
export function strassenMultiply(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
): number[][] {
  const [rows, shared, columns] = productShape(left, right);
  let side = 1;
  while (side < Math.max(rows, shared, columns)) side *= 2;
  const product = strassen(cut(left, 0, 0, side), cut(right, 0, 0, side));
  return product.slice(0, rows).map((cells) => cells.slice(0, columns));
}

function strassen(left: Square, right: Square): Square {
  if (left.length === 1) return [[left[0][0] * right[0][0]]];
  const [a, b, c, d] = quarters(left);
  const [e, f, g, h] = quarters(right);
  const p1 = strassen(plus(a, d), plus(e, h));
  const p2 = strassen(plus(c, d), e);
  const p3 = strassen(a, minus(f, h));
  const p4 = strassen(d, minus(g, e));
  const p5 = strassen(plus(a, b), h);
  const p6 = strassen(minus(c, a), plus(e, f));
  const p7 = strassen(minus(b, d), plus(g, h));
  const topLeft = plus(minus(plus(p1, p4), p5), p7);
  const topRight = plus(p3, p5);
  const bottomLeft = plus(p2, p4);
  const bottomRight = plus(plus(minus(p1, p2), p3), p6);
  return [...beside(topLeft, topRight), ...beside(bottomLeft, bottomRight)];
}

/** A square copied out of a matrix, with 0 wherever the matrix has no cell. */
function cut(
  matrix: ReadonlyMatrix,
  top: number,
  left: number,
  side: number,
): Square {
  return makeMatrix(side, side, 0).map((cells, row) =>
    cells.map((_, column) => matrix[top + row]?.[left + column] ?? 0),
  );
}

function quarters(square: Square): Square[] {
  const half = square.length / 2;
  return [
    cut(square, 0, 0, half),
    cut(square, 0, half, half),
    cut(square, half, 0, half),
    cut(square, half, half, half),
  ];
}

function plus(first: Square, second: Square): Square {
  return first.map((cells, row) =>
    cells.map((cell, column) => cell + second[row][column]),
  );
}

function minus(first: Square, second: Square): Square {
  return first.map((cells, row) =>
    cells.map((cell, column) => cell - second[row][column]),
  );
}

function beside(first: Square, second: Square): number[][] {
  return first.map((cells, row) => [...cells, ...second[row]]);
}
