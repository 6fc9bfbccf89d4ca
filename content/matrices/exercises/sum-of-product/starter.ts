import { multiplyMatrices } from 'stepwise-dsa';

export function sumOfProduct(
  left: readonly (readonly number[])[],
  right: readonly (readonly number[])[],
): number {
  // Right, but it takes n³ steps.
  const cells = multiplyMatrices(left, right).flat();
  return cells.reduce((sum, cell) => sum + cell, 0);
}
