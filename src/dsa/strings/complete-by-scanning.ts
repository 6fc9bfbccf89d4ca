/**
 * The words that start with `prefix`, found by testing all n of them against
 * its L letters.
 *
 * @time O(n × L)
 * @space O(n) worst: every word matches
 */
export function completeByScanning(
  words: Iterable<string>,
  prefix: string,
): string[] {
  const matches: string[] = [];
  for (const word of words) {
    if (word.startsWith(prefix)) matches.push(word);
  }
  return matches;
}
