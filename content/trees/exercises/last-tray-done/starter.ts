import { PriorityQueue } from 'stepwise-dsa';

export function lastTrayDone(
  minutes: readonly number[],
  ovens: number,
): number {
  const busyUntil = new PriorityQueue<number>((a, b) => a - b);
  return busyUntil.size;
}
