import type { SparseVector } from '../sparse-vector.ts';

/**
 * The sum of two sparse vectors that store k numbers between them.
 *
 * @time O(k)
 * @space O(k)
 */
export function addSparseVectors(
  first: SparseVector,
  second: SparseVector,
): SparseVector {
  const sum: SparseVector = { indexes: [], values: [] };
  let inFirst = 0;
  let inSecond = 0;
  while (inFirst < first.indexes.length || inSecond < second.indexes.length) {
    const index = Math.min(
      first.indexes[inFirst] ?? Infinity,
      second.indexes[inSecond] ?? Infinity,
    );
    let value = 0;
    if (first.indexes[inFirst] === index) {
      value += first.values[inFirst];
      inFirst++;
    }
    if (second.indexes[inSecond] === index) {
      value += second.values[inSecond];
      inSecond++;
    }
    if (value === 0) continue;
    sum.indexes.push(index);
    sum.values.push(value);
  }
  return sum;
}
