/**
 * The first item of each of k equal parts of the array, where k is `count`.
 * Throws unless the array splits into that many parts of one item or more.
 *
 * @time O(k)
 * @space O(k)
 */
export function previewSamples<T>(items: readonly T[], count: number): T[] {
  const stride = items.length / count;
  if (!Number.isInteger(count) || !Number.isInteger(stride) || stride < 1) {
    throw new RangeError(`The array does not split into ${count} equal parts.`);
  }
  const kept: T[] = [];
  for (let index = 0; index < items.length; index += stride) {
    kept.push(items[index]);
  }
  return kept;
}
