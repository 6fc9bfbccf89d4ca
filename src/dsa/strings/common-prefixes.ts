import { suffixArrayByDoubling } from './suffix-array-by-doubling.ts';

/**
 * For each row of a suffix array, how many characters its suffix shares with
 * the start of the one above it. The first row gets 0.
 *
 * @time O(n)
 * @space O(n)
 */
export function commonPrefixLengths(
  text: string,
  suffixes: readonly number[],
): number[] {
  const rowOf = new Array<number>(text.length).fill(0);
  suffixes.forEach((start, row) => (rowOf[start] = row));
  const lengths = new Array<number>(text.length).fill(0);
  let shared = 0;
  for (let start = 0; start < text.length; start++) {
    const row = rowOf[start];
    if (row > 0) {
      const above = suffixes[row - 1];
      // The suffixes differ in length, so at most one of these is undefined.
      while (text[start + shared] === text[above + shared]) shared++;
    }
    lengths[row] = shared;
    shared = Math.max(0, shared - 1);
  }
  return lengths;
}

/**
 * The longest substring that starts at two places, which may overlap. Of
 * several, it is the first alphabetically. Empty if nothing repeats.
 *
 * @time O(n log² n)
 * @space O(n)
 */
export function longestRepeatedSubstring(text: string): string {
  const suffixes = suffixArrayByDoubling(text);
  const lengths = commonPrefixLengths(text, suffixes);
  let start = 0;
  let longest = 0;
  for (let row = 1; row < suffixes.length; row++) {
    if (lengths[row] <= longest) continue;
    start = suffixes[row];
    longest = lengths[row];
  }
  return text.slice(start, start + longest);
}
