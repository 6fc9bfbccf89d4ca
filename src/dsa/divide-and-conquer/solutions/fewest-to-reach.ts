import { partitionFromEnds } from '../partition-from-ends.ts';
import { pickRandomPivot } from '../random-pivot.ts';

/**
 * The fewest of the positive `values` that add up to `goal` or more, or -1 if
 * all of them are too few. Reorders `values`.
 *
 * @time O(n) average
 * @space O(1)
 */
export function fewestToReach(values: number[], goal: number): number {
  if (Number.isNaN(goal)) throw new RangeError('The goal cannot be NaN.');
  let low = 0;
  let high = values.length - 1;
  let missing = goal;
  // Everything after `high` is taken. Nothing before `low` will be needed.
  while (missing > 0 && low <= high) {
    pickRandomPivot(values, low, high);
    const split = partitionFromEnds(values, low, high);
    let above = 0;
    for (let index = split + 1; index <= high; index++) above += values[index];
    if (above >= missing) {
      low = split + 1;
    } else {
      missing -= above + values[split];
      high = split - 1;
    }
  }
  return missing > 0 ? -1 : values.length - 1 - high;
}
