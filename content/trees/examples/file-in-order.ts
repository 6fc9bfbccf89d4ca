import { avlTreeFrom, searchTreeFrom } from 'stepwise-dsa';

export { searchTreeFrom, avlTreeFrom };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => index + 1)];
}
