/**
 * The length of the longest subarray in which no value occurs twice.
 *
 * @time O(n) average
 * @space O(n)
 */
export function longestWithoutRepeat<T>(items: readonly T[]): number {
  const inWindow = new Set<T>();
  let best = 0;
  let left = 0;
  for (const item of items) {
    while (inWindow.has(item)) {
      inWindow.delete(items[left]);
      left++;
    }
    inWindow.add(item);
    best = Math.max(best, inWindow.size);
  }
  return best;
}
