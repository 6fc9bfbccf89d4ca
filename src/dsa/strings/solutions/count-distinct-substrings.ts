import { commonPrefixLengths } from '../common-prefixes.ts';

/**
 * How many different substrings of one character or more `text` has, given its
 * suffix array.
 *
 * @time O(n)
 * @space O(n)
 */
export function countDistinctSubstrings(
  text: string,
  suffixes: readonly number[],
): number {
  const lengths = commonPrefixLengths(text, suffixes);
  let count = 0;
  for (let row = 0; row < suffixes.length; row++) {
    count += text.length - suffixes[row] - lengths[row];
  }
  return count;
}
