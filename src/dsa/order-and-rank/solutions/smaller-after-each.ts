/**
 * For each item, how many later items are smaller.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function smallerAfterEach(items: readonly number[]): number[] {
  const counts = new Array<number>(items.length).fill(0);

  function sortIndexes(indexes: number[]): number[] {
    if (indexes.length <= 1) return indexes;
    const middle = Math.floor(indexes.length / 2);
    const left = sortIndexes(indexes.slice(0, middle));
    const right = sortIndexes(indexes.slice(middle));

    const merged: number[] = [];
    let passed = 0;
    for (const index of left) {
      while (passed < right.length && items[right[passed]] < items[index]) {
        merged.push(right[passed]);
        passed++;
      }
      counts[index] += passed;
      merged.push(index);
    }
    return merged.concat(right.slice(passed));
  }

  sortIndexes(items.map((_, index) => index));
  return counts;
}
