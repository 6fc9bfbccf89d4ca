import { groupByKey } from '../group-by-key.ts';

/**
 * Groups short words that are made of the same letters. Groups, and the
 * words in each, are in order of first appearance.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function anagramGroups(words: readonly string[]): string[][] {
  const pairs: [string, string][] = [];
  for (const word of words) {
    const letters = [...word].sort().join('');
    pairs.push([letters, word]);
  }
  return [...groupByKey(pairs).values()];
}
