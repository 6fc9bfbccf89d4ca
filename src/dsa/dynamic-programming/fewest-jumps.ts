/**
 * The fewest jumps from the first index to the last, or -1 if it cannot be
 * done. A jump from an index goes forward by at most `ranges[index]`. This
 * version tries every route, and nests one call for each jump.
 *
 * @time O(2ⁿ) worst: every index can reach the end
 * @space O(n)
 */
export function fewestJumpsByRecursion(ranges: readonly number[]): number {
  function jumpsTo(stop: number): number {
    if (stop === 0) return 0;
    let fewest = Infinity;
    for (let from = 0; from < stop; from++) {
      if (from + ranges[from] >= stop) {
        fewest = Math.min(fewest, jumpsTo(from) + 1);
      }
    }
    return fewest;
  }
  const answer = jumpsTo(lastIndexOf(ranges));
  return answer === Infinity ? -1 : answer;
}

/**
 * The same answer, from a table of the fewest jumps to each index.
 *
 * @time O(n²)
 * @space O(n)
 */
export function fewestJumpsByTable(ranges: readonly number[]): number {
  const last = lastIndexOf(ranges);
  const jumps = [0];
  for (let stop = 1; stop <= last; stop++) {
    let fewest = Infinity;
    for (let from = 0; from < stop; from++) {
      if (from + ranges[from] >= stop) {
        fewest = Math.min(fewest, jumps[from] + 1);
      }
    }
    jumps[stop] = fewest;
  }
  return jumps[last] === Infinity ? -1 : jumps[last];
}

/**
 * The same answer, tracking only how far each number of jumps can get.
 *
 * @time O(n)
 * @space O(1)
 */
export function fewestJumpsGreedy(ranges: readonly number[]): number {
  const last = lastIndexOf(ranges);
  let jumps = 0;
  let edge = 0;
  let farthest = 0;
  for (let stop = 0; edge < last; stop++) {
    farthest = Math.max(farthest, stop + ranges[stop]);
    if (stop === edge) {
      if (farthest === edge) return -1;
      jumps++;
      edge = farthest;
    }
  }
  return jumps;
}

/** Throws if there are no ranges, or one is not a whole number. */
function lastIndexOf(ranges: readonly number[]): number {
  if (ranges.length === 0) throw new RangeError('There is nowhere to start.');
  for (const range of ranges) {
    if (!Number.isInteger(range)) {
      throw new RangeError(`A range must be a whole number, not ${range}.`);
    }
  }
  return ranges.length - 1;
}
