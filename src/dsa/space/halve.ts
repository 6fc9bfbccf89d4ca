/**
 * A new array with each sample halved.
 *
 * @time O(n)
 * @space O(n)
 */
export function halvedCopy(samples: readonly number[]): number[] {
  const quieter: number[] = [];
  for (const sample of samples) {
    quieter.push(sample / 2);
  }
  return quieter;
}

/**
 * Halves each sample, in place.
 *
 * @time O(n)
 * @space O(1)
 */
export function halveInPlace(samples: number[]): void {
  for (let index = 0; index < samples.length; index++) {
    samples[index] /= 2;
  }
}
