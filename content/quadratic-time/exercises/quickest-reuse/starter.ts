export function quickestReuse(
  log: readonly number[],
  lockerCount: number,
): number {
  // Remember something about each locker.
  return -1;
}
