import { commonPrefixLengths, suffixArrayByDoubling } from 'stepwise-dsa';

export function longestSharedSubstring(first: string, second: string): string {
  // One suffix array can serve both tunes.
  return '';
}
