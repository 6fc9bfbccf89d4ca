/**
 * Every pair of items from two different cells, each pair once.
 *
 * @time O(n²)
 * @space O(n²)
 */
export function listBlends<T>(fruits: readonly T[]): [T, T][] {
  const blends: [T, T][] = [];
  for (let first = 0; first < fruits.length; first++) {
    for (let second = first + 1; second < fruits.length; second++) {
      blends.push([fruits[first], fruits[second]]);
    }
  }
  return blends;
}
