import { commonPrefixLengths } from 'stepwise-dsa';

export function countDistinctSubstrings(
  text: string,
  suffixes: readonly number[],
): number {
  // Count the substrings without making them.
  return 0;
}
