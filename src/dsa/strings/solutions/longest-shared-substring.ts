import { commonPrefixLengths } from '../common-prefixes.ts';
import { suffixArrayByDoubling } from '../suffix-array-by-doubling.ts';

/**
 * A longest string that is a substring of both texts, whose lengths add up to
 * n. Throws if either holds a `#`, which is used to keep them apart.
 *
 * @time O(n log² n)
 * @space O(n)
 */
export function longestSharedSubstring(first: string, second: string): string {
  if (first.includes('#') || second.includes('#')) {
    throw new RangeError('The texts must not contain "#".');
  }
  const text = `${first}#${second}`;
  const suffixes = suffixArrayByDoubling(text);
  const lengths = commonPrefixLengths(text, suffixes);
  let best = 0;
  for (let row = 1; row < suffixes.length; row++) {
    const isInFirst = suffixes[row] < first.length;
    const isAboveInFirst = suffixes[row - 1] < first.length;
    if (isInFirst !== isAboveInFirst && lengths[row] > lengths[best]) {
      best = row;
    }
  }
  return text.slice(suffixes[best], suffixes[best] + lengths[best]);
}
