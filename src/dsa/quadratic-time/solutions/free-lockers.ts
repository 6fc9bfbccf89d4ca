/**
 * The numbers from 0 to m - 1 that are not among the n in `taken`, in order.
 * `lockerCount` is m, and every number in `taken` is in that range.
 *
 * @time O(n + m)
 * @space O(m)
 */
export function freeLockers(
  taken: readonly number[],
  lockerCount: number,
): number[] {
  if (!Number.isInteger(lockerCount) || lockerCount < 0) {
    throw new RangeError(`There cannot be ${lockerCount} lockers.`);
  }
  const isTaken: boolean[] = new Array(lockerCount).fill(false);
  for (const locker of taken) isTaken[locker] = true;

  const free: number[] = [];
  for (let locker = 0; locker < lockerCount; locker++) {
    if (!isTaken[locker]) free.push(locker);
  }
  return free;
}
