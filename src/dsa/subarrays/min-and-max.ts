/**
 * The smallest and the largest item, with up to two comparisons for each
 * item. Throws if the array is empty.
 *
 * @time O(n)
 * @space O(1)
 */
export function minMaxByScanning(items: readonly number[]): [number, number] {
  if (items.length === 0) throw new RangeError('The array is empty.');
  let min = items[0];
  let max = items[0];
  for (let index = 1; index < items.length; index++) {
    if (items[index] < min) {
      min = items[index];
    } else if (items[index] > max) {
      max = items[index];
    }
  }
  return [min, max];
}

/**
 * The smallest and the largest item, with three comparisons for every two
 * items. Throws if the array is empty.
 *
 * @time O(n)
 * @space O(1)
 */
export function minMaxByPairs(items: readonly number[]): [number, number] {
  if (items.length === 0) throw new RangeError('The array is empty.');
  // Start with one item or two, so that an even number is left.
  const start = items.length % 2 === 1 ? 1 : 2;
  let [min, max] = [items[0], items[start - 1]];
  if (start === 2 && min > max) [min, max] = [max, min];
  for (let index = start; index < items.length; index += 2) {
    let [small, large] = [items[index], items[index + 1]];
    if (small > large) [small, large] = [large, small];
    if (small < min) min = small;
    if (large > max) max = large;
  }
  return [min, max];
}
