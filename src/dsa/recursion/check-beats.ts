/**
 * Throws unless `beats` is a whole number, 0 or more.
 *
 * @time O(1)
 * @space O(1)
 */
export function checkBeats(beats: number): void {
  if (!Number.isInteger(beats) || beats < 0) {
    throw new RangeError(`Need a whole number of beats, not ${beats}.`);
  }
}
