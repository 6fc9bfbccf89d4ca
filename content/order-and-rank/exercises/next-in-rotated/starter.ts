import { rotationStart } from 'stepwise-dsa';

export function nextInRotated(
  items: readonly number[],
  target: number,
): number {
  const start = rotationStart(items);
  // The order begins at start, and wraps around the end.
  return -1;
}
