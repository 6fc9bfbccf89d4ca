export function numberedSpiral(rows: number, columns: number): number[][] {
  const matrix = Array.from({ length: rows }, () =>
    new Array<number>(columns).fill(0),
  );
  // Write 1, 2, 3 and so on along the spiral.
  return matrix;
}
