/** A uniform sample, in random order, and the length of its stream. */
export interface StreamSample {
  kept: readonly string[];
  seen: number;
}

/**
 * A uniform sample of two streams together, with one item for each of the `k`
 * draws, or every item if there are fewer. Each sample must hold `k` items, or
 * its whole stream.
 *
 * @time O(k)
 * @space O(k)
 */
export function mergeReservoirs(
  left: StreamSample,
  right: StreamSample,
  draws: readonly number[],
): string[] {
  const areWhole = Number.isInteger(left.seen) && Number.isInteger(right.seen);
  if (!areWhole || left.seen < 0 || right.seen < 0) {
    throw new RangeError('The length of a stream must be whole and 0 or more.');
  }
  const merged: string[] = [];
  let fromLeft = 0;
  let fromRight = 0;
  for (const draw of draws) {
    if (!(draw >= 0 && draw < 1)) {
      throw new RangeError(`A draw is from 0 up to 1, not ${draw}.`);
    }
    const leftInHat = left.seen - fromLeft;
    const allInHat = leftInHat + right.seen - fromRight;
    if (allInHat === 0) break;
    if (draw < leftInHat / allInHat) {
      merged.push(left.kept[fromLeft]);
      fromLeft++;
    } else {
      merged.push(right.kept[fromRight]);
      fromRight++;
    }
  }
  return merged;
}
