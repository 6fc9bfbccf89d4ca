/**
 * Halves each sample from `index` on, with one call for each. It is here to
 * show that frames take space: many thousands of samples overflow the stack.
 *
 * @time O(n)
 * @space O(n)
 */
export function halveRecursively(samples: number[], index = 0): void {
  if (index >= samples.length) return;
  if (!(index in samples)) {
    throw new RangeError(`There is no index ${index}.`);
  }
  samples[index] /= 2;
  halveRecursively(samples, index + 1);
}

/**
 * Halves each sample from `low` to `high`: the middle one, and then each side.
 *
 * @time O(n)
 * @space O(log n)
 */
export function halveBySplitting(
  samples: number[],
  low = 0,
  high = samples.length - 1,
): void {
  if (low > high) return;
  if (!(low in samples && high in samples)) {
    throw new RangeError(`There are no samples from ${low} to ${high}.`);
  }
  const middle = Math.floor((low + high) / 2);
  samples[middle] /= 2;
  halveBySplitting(samples, low, middle - 1);
  halveBySplitting(samples, middle + 1, high);
}
