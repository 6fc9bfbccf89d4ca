import { makeMatrix, spiralByPeeling, spiralOrder } from 'stepwise-dsa';

export { spiralByPeeling, spiralOrder };

export function input(n: number): [number[][]] {
  return [makeMatrix(n, n, 1)];
}
