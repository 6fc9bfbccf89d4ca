import { gridPathTable } from 'stepwise-dsa';

export function gridPathTraffic(floor: readonly string[]): number[][] {
  // This counts the ways to each square, and ignores the rest of the trip.
  return gridPathTable(floor);
}
