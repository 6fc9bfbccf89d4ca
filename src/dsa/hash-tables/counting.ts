/**
 * The word that occurs most often, or undefined if there are no words. A tie
 * goes to the word that reaches the highest count first.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function mostCommonWord(words: readonly string[]): string | undefined {
  const tally = new Map<string, number>();
  let leader: string | undefined;
  let most = 0;
  for (const word of words) {
    const count = (tally.get(word) ?? 0) + 1;
    tally.set(word, count);
    if (count > most) {
      leader = word;
      most = count;
    }
  }
  return leader;
}

/**
 * For each item, how many times it has occurred up to and including there.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function runningTally<T>(items: readonly T[]): number[] {
  const tally = new Map<T, number>();
  const counts: number[] = [];
  for (const item of items) {
    const count = (tally.get(item) ?? 0) + 1;
    tally.set(item, count);
    counts.push(count);
  }
  return counts;
}
