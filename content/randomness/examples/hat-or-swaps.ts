import { seededRandom, shuffleByDrawing, shuffleInPlace } from 'stepwise-dsa';

export { shuffleByDrawing, shuffleInPlace };

export function input(n: number): [number[], () => number] {
  const items = Array.from({ length: n }, (_, index) => index);
  return [items, seededRandom(n)];
}
