import type { CompressedRows } from '../compressed-rows.ts';
import { requireCell } from '../coordinate-list.ts';

/**
 * What one cell holds, where its row stores n cells with their columns in
 * increasing order.
 *
 * @time O(log n)
 * @space O(1)
 */
export function compressedValueAt(
  { width, starts, columns, values }: CompressedRows,
  row: number,
  column: number,
): number {
  requireCell(row, column, starts.length - 1, width);
  let low = starts[row];
  let high = starts[row + 1] - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (columns[middle] === column) return values[middle];
    if (columns[middle] < column) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return 0;
}
