import { quicksort } from 'stepwise-dsa';

export function countOnBothDays(saturday: number[], sunday: number[]): number {
  const seen = new Set(saturday);
  let count = 0;
  for (const band of sunday) {
    if (seen.has(band)) count++;
  }
  return count;
}
