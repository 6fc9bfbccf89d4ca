import {
  rotateByCycles,
  rotateByReversals,
  rotateByStepping,
} from 'stepwise-dsa';

export { rotateByStepping, rotateByReversals, rotateByCycles };

export function input(n: number): [number[], number] {
  const items = Array.from({ length: n }, (_, index) => index);
  return [items, Math.floor(n / 2)];
}
