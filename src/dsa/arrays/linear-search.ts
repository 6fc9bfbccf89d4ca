/**
 * The index of the first `target` in the array, or -1 if it is absent.
 *
 * @time O(1) best: the target is the first item
 * @time O(n) worst: the target is absent
 * @space O(1)
 */
export function linearSearch<T>(items: readonly T[], target: T): number {
  for (let index = 0; index < items.length; index++) {
    if (items[index] === target) return index;
  }
  return -1;
}
