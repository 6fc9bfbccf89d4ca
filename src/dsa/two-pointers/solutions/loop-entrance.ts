/**
 * The first index reached twice by a walk that starts at 0 and goes from each
 * index to `next[index]`. Every item must be an index of the array.
 *
 * @time O(n)
 * @space O(1)
 */
export function loopEntrance(next: readonly number[]): number {
  const isIndex = (item: number): boolean => next[item] !== undefined;
  if (next.length === 0 || !next.every(isIndex)) {
    throw new RangeError('The walk needs an index to go to at every step.');
  }
  let slow = next[0];
  let fast = next[slow];
  while (slow !== fast) {
    slow = next[slow];
    fast = next[next[fast]];
  }
  // `slow` is now a whole number of laps ahead of the start.
  let behind = 0;
  while (behind !== slow) {
    behind = next[behind];
    slow = next[slow];
  }
  return behind;
}
