export function right(matrix: number[][], width: number): number[][] {
  const flat = matrix.flat();
  if (flat.length % width !== 0) throw new Error('Cells are left over.');
  return Array.from({ length: flat.length / width }, (_, row) =>
    flat.slice(row * width, (row + 1) * width),
  );
}

export const offByOne = (matrix: number[][], width: number): number[][] =>
  right(matrix, width).slice(0, -1);

export const constant = (): number[][] => [
  [1, 2],
  [3, 4],
  [5, 6],
];

export const tooSlow = (matrix: number[][], width: number): number[][] =>
  right(matrix, width).map((_, row) =>
    matrix.flat().slice(row * width, (row + 1) * width),
  );

export function tooSlowWithWideRows(
  matrix: number[][],
  width: number,
): number[][] {
  const rows: number[][] = [];
  let row: number[] = [];
  for (const cell of matrix.flat()) {
    row = [...row, cell];
    if (row.length < width) continue;
    rows.push(row);
    row = [];
  }
  if (row.length > 0) throw new Error('Cells are left over.');
  return rows;
}
