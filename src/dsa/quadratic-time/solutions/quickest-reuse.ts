/**
 * The smallest distance between two equal numbers among the n in `log`, or -1
 * if all differ. They are whole numbers from 0 to m - 1, where m is
 * `lockerCount`.
 *
 * @time O(n + m)
 * @space O(m)
 */
export function quickestReuse(
  log: readonly number[],
  lockerCount: number,
): number {
  if (!Number.isInteger(lockerCount) || lockerCount < 0) {
    throw new RangeError(`There cannot be ${lockerCount} lockers.`);
  }
  const lastSeen: number[] = new Array(lockerCount).fill(-1);
  let quickest = -1;
  for (let index = 0; index < log.length; index++) {
    const locker = log[index];
    if (!(locker in lastSeen)) {
      throw new RangeError(`There is no locker ${locker}.`);
    }
    if (lastSeen[locker] !== -1) {
      const distance = index - lastSeen[locker];
      if (quickest === -1 || distance < quickest) quickest = distance;
    }
    lastSeen[locker] = index;
  }
  return quickest;
}
