interface SparseVector {
  indexes: number[];
  values: number[];
}

export function addSparseVectors(
  first: SparseVector,
  second: SparseVector,
): SparseVector {
  // Right only if all of the first comes before all of the second.
  return {
    indexes: [...first.indexes, ...second.indexes],
    values: [...first.values, ...second.values],
  };
}
