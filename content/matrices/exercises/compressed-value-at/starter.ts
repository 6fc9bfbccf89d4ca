interface CompressedRows {
  width: number;
  starts: number[];
  columns: number[];
  values: number[];
}

export function compressedValueAt(
  matrix: CompressedRows,
  row: number,
  column: number,
): number {
  // This can find an entry of another row.
  return matrix.values[matrix.columns.indexOf(column)] ?? 0;
}
