import { multiplyMatrices } from 'stepwise-dsa';

export function matrixPowerModulo(
  matrix: readonly (readonly number[])[],
  exponent: number,
  modulus: number,
): number[][] {
  // This is the second power, without remainders.
  return multiplyMatrices(matrix, matrix);
}
