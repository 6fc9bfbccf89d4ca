/**
 * A new array of the guesses, from the closest to `actual` to the farthest. Of
 * two that are equally close, the lower comes first.
 *
 * @time O(n log n) average
 * @space O(n) average
 */
export function closestFirst(
  guesses: readonly number[],
  actual: number,
): number[] {
  if (Number.isNaN(actual)) {
    throw new RangeError('No guess is close to NaN.');
  }
  if (guesses.length <= 1) return [...guesses];
  const pivot = guesses[Math.floor(Math.random() * guesses.length)];
  const better = guesses.filter((guess) => beats(guess, pivot, actual));
  const same = guesses.filter((guess) => guess === pivot);
  const worse = guesses.filter((guess) => beats(pivot, guess, actual));
  return closestFirst(better, actual).concat(same, closestFirst(worse, actual));
}

function beats(first: number, second: number, actual: number): boolean {
  const firstMiss = Math.abs(first - actual);
  const secondMiss = Math.abs(second - actual);
  return firstMiss === secondMiss ? first < second : firstMiss < secondMiss;
}
