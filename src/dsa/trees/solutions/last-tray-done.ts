import { PriorityQueue } from '../priority-queue.ts';

/**
 * When the last tray is done, if each in turn takes the oven that is free
 * soonest. Throws unless `ovens` is a whole number of at least 1.
 *
 * @time O(n log n) worst: about half as many ovens as trays
 * @space O(n)
 */
export function lastTrayDone(
  minutes: readonly number[],
  ovens: number,
): number {
  if (!Number.isInteger(ovens) || ovens < 1) {
    throw new RangeError('There must be a whole number of ovens, at least 1.');
  }
  const busyUntil = new PriorityQueue<number>((a, b) => a - b);
  let latest = 0;
  for (const duration of minutes) {
    if (!(duration >= 0)) {
      throw new RangeError(`A tray cannot take ${duration} minutes.`);
    }
    const start = busyUntil.size < ovens ? 0 : busyUntil.pop();
    busyUntil.push(start + duration);
    latest = Math.max(latest, start + duration);
  }
  return latest;
}
