const isTerminus = (matrix: number[][], at: number): boolean =>
  !matrix[at].includes(1) &&
  matrix.every((row, from) => from === at || row[at] === 1);

function survivor(matrix: number[][]): number {
  let [low, high] = [0, matrix.length - 1];
  while (low < high) {
    if (matrix[low][high]) low++;
    else high--;
  }
  return high;
}

export function right(matrix: number[][]): number {
  const at = survivor(matrix);
  return at >= 0 && isTerminus(matrix, at) ? at : -1;
}

export const offByOne = (matrix: number[][]): number =>
  right(matrix.slice(0, -1));

export const unchecked = (matrix: number[][]): number => survivor(matrix);

export const constant = (): number => 1;

export const tooSlow = (matrix: number[][]): number =>
  matrix.findIndex((_, at) => isTerminus(matrix, at));

export const tooSlowFromTheEnd = (matrix: number[][]): number =>
  matrix.findLastIndex((own, at) =>
    matrix.every((row, other) => other === at || (row[at] && !own[other])),
  );
