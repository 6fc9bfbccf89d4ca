type Power = [matrix: number[][], exponent: number, modulus: number];

function times(
  first: number[][],
  second: number[][],
  modulus: number,
): number[][] {
  return first.map((cells) =>
    cells.map(
      (_, column) =>
        cells.reduce((sum, cell, at) => sum + cell * second[at][column], 0) %
        modulus,
    ),
  );
}

export function right(...[matrix, exponent, modulus]: Power): number[][] {
  if (exponent === 0) {
    return matrix.map((cells, row) => cells.map((_, at) => Number(at === row)));
  }
  const half = right(matrix, Math.floor(exponent / 2), modulus);
  const even = times(half, half, modulus);
  return exponent % 2 === 0 ? even : times(even, matrix, modulus);
}

export const offByOne = (...[matrix, exponent, modulus]: Power): number[][] =>
  right(matrix, exponent + 1, modulus);

export const constant = (): number[][] => [
  [5, 6],
  [3, 2],
];

export function tooSlow(...[matrix, exponent, modulus]: Power): number[][] {
  let result = right(matrix, 0, modulus);
  for (let turn = 0; turn < exponent; turn++)
    result = times(result, matrix, modulus);
  return result;
}
