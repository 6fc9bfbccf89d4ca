/** The numbers of a vector that are not zero, with their indexes in order. */
export interface SparseVector {
  indexes: number[];
  values: number[];
}

/**
 * Keeps the k numbers of a vector of length n that are not zero.
 *
 * @time O(n)
 * @space O(k)
 */
export function toSparseVector(vector: readonly number[]): SparseVector {
  const sparse: SparseVector = { indexes: [], values: [] };
  for (let index = 0; index < vector.length; index++) {
    if (vector[index] === 0) continue;
    sparse.indexes.push(index);
    sparse.values.push(vector[index]);
  }
  return sparse;
}

/**
 * The dot product of two sparse vectors that store k numbers between them.
 *
 * @time O(k)
 * @space O(1)
 */
export function sparseDot(first: SparseVector, second: SparseVector): number {
  let total = 0;
  let inFirst = 0;
  let inSecond = 0;
  while (inFirst < first.indexes.length && inSecond < second.indexes.length) {
    const gap = first.indexes[inFirst] - second.indexes[inSecond];
    if (gap === 0) total += first.values[inFirst] * second.values[inSecond];
    if (gap <= 0) inFirst++;
    if (gap >= 0) inSecond++;
  }
  return total;
}
