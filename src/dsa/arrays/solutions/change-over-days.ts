/**
 * The last reading minus the one from `days` days before it, or 0 if the
 * readings do not go back that far. `days` is a whole number, 0 or more.
 *
 * @time O(1)
 * @space O(1)
 */
export function changeOverDays(
  readings: readonly number[],
  days: number,
): number {
  const last = readings.length - 1;
  if (days > last) return 0;
  if (!Number.isInteger(days) || days < 0) {
    throw new RangeError(`Cannot go back ${days} days.`);
  }
  return readings[last] - readings[last - days];
}
