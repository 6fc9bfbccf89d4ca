/**
 * Replaces each sample but the first and last with the median of itself and
 * its two original neighbors, in place.
 *
 * @time O(n)
 * @space O(1)
 */
export function removeClicks(samples: number[]): void {
  let before = samples[0];
  for (let index = 1; index < samples.length - 1; index++) {
    const original = samples[index];
    samples[index] = medianOfThree(before, original, samples[index + 1]);
    before = original;
  }
}

function medianOfThree(first: number, second: number, third: number): number {
  const smaller = Math.min(first, second);
  const larger = Math.max(first, second);
  if (third < smaller) return smaller;
  return third > larger ? larger : third;
}
