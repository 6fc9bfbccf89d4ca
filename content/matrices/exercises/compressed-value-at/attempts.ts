type Rows = { starts: number[]; columns: number[]; values: number[] };

export function right(matrix: Rows, row: number, column: number): number {
  const end = matrix.starts[row + 1];
  let [low, high] = [matrix.starts[row], end];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (matrix.columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return low < end && matrix.columns[low] === column ? matrix.values[low] : 0;
}

export function offByOne(matrix: Rows, row: number, column: number): number {
  const place = matrix.columns.indexOf(column, matrix.starts[row]);
  return place >= 0 && place <= matrix.starts[row + 1]
    ? matrix.values[place]
    : 0;
}

export const constant = (): number => 4;

export function tooSlow(matrix: Rows, row: number, column: number): number {
  const place = matrix.columns.indexOf(column, matrix.starts[row]);
  return place >= 0 && place < matrix.starts[row + 1]
    ? matrix.values[place]
    : 0;
}
