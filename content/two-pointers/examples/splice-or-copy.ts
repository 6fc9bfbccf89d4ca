import { removeValueBySplicing, removeValueInPlace } from 'stepwise-dsa';

export { removeValueBySplicing, removeValueInPlace };

export function input(n: number): [number[], number] {
  const pulses = Array.from({ length: n }, (_, index) => (index % 2) * 70);
  return [pulses, 0];
}
