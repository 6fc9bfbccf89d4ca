import { reservoirSample, sampleByStoring, seededRandom } from 'stepwise-dsa';

export { sampleByStoring, reservoirSample };

export function input(n: number): [number[], number, () => number] {
  const photos = Array.from({ length: n }, (_, index) => index);
  return [photos, 3, seededRandom(n)];
}
