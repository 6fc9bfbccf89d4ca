import { countByOneCall, countByTwoCalls } from 'stepwise-dsa';

export { countByTwoCalls, countByOneCall };

export function input(n: number): [number] {
  return [n];
}
