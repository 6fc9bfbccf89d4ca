import {
  trappedWaterByMaxima,
  trappedWaterByPointers,
  trappedWaterByScanning,
} from 'stepwise-dsa';

export { trappedWaterByScanning, trappedWaterByMaxima, trappedWaterByPointers };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => (index * 7) % 10)];
}
