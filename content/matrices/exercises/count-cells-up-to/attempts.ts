export function right(matrix: number[][], limit: number): number {
  let [row, column, count] = [matrix.length - 1, 0, 0];
  while (row >= 0 && column < matrix[0].length) {
    if (matrix[row][column] > limit) {
      row--;
    } else {
      count += row + 1;
      column++;
    }
  }
  return count;
}

export const offByOne = (matrix: number[][], limit: number): number =>
  right(matrix, limit - 1);

export const constant = (): number => 5;

export function tooSlow(matrix: number[][], limit: number): number {
  let count = 0;
  for (const cells of matrix) {
    let [low, high] = [0, cells.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (cells[middle] <= limit) low = middle + 1;
      else high = middle;
    }
    count += low;
  }
  return count;
}
