/**
 * The length of the longest run of consecutive whole numbers that all occur
 * in `items`, in any order. It sorts a copy.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function longestConsecutiveBySorting(items: readonly number[]): number {
  const sorted = items.toSorted((a, b) => a - b);
  let best = 0;
  let length = 0;
  for (let index = 0; index < sorted.length; index++) {
    const gap = index === 0 ? Infinity : sorted[index] - sorted[index - 1];
    if (gap > 1) length = 1;
    if (gap === 1) length++;
    best = Math.max(best, length);
  }
  return best;
}

/**
 * The length of the longest run of consecutive whole numbers that all occur
 * in `items`, in any order. It walks each run once, from its start.
 *
 * @time O(n) average
 * @space O(n)
 */
export function longestConsecutiveBySet(items: readonly number[]): number {
  const present = new Set(items);
  let best = 0;
  for (const start of present) {
    if (present.has(start - 1)) continue;
    let length = 1;
    while (present.has(start + length)) length++;
    best = Math.max(best, length);
  }
  return best;
}
