/**
 * Adds to each sample the original sample `delay` places before it, in place.
 * `delay` is a whole number, at least 1.
 *
 * @time O(n)
 * @space O(1)
 */
export function addEcho(samples: number[], delay: number): void {
  if (!Number.isInteger(delay) || delay < 0) {
    throw new RangeError(`An echo cannot come ${delay} samples later.`);
  }
  for (let index = samples.length - 1; index >= delay; index--) {
    samples[index] += samples[index - delay];
  }
}
