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
  const merged: string[] = [];
  let fromLeft = 0;
  let fromRight = 0;
  for (const draw of draws) {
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
