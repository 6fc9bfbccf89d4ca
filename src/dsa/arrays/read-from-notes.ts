/**
 * The reading for `day`, or undefined if no note has it. The notes are in no
 * order: each is a day in `days` and a reading at the same index of
 * `readings`.
 *
 * @time O(n) worst: no note has the day
 * @space O(1)
 */
export function readFromNotes(
  days: readonly number[],
  readings: readonly number[],
  day: number,
): number | undefined {
  for (let note = 0; note < days.length; note++) {
    if (days[note] === day) return readings[note];
  }
  return undefined;
}
