/**
 * The k places where a pattern of m characters starts in `text`, in the order
 * of its suffix array. An empty pattern starts at every character.
 *
 * @time O(m log n + k)
 * @space O(m + k)
 */
export function searchSuffixArray(
  text: string,
  suffixes: readonly number[],
  pattern: string,
): number[] {
  function firstRowWhere(isFarEnough: (opening: string) => boolean): number {
    let low = 0;
    let high = suffixes.length - 1;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      const start = suffixes[middle];
      const opening = text.slice(start, start + pattern.length);
      if (isFarEnough(opening)) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
  const first = firstRowWhere((opening) => opening >= pattern);
  const end = firstRowWhere((opening) => opening > pattern);
  return suffixes.slice(first, end);
}
