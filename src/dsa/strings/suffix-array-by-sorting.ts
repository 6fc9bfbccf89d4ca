/**
 * Where each suffix of `text` starts, in the alphabetical order of the
 * suffixes. Characters are UTF-16 code units, as in `text[index]`.
 *
 * @time O(n²) repetitive: each part of the text repeats earlier parts
 * @time O(n² log n) worst, derived: no comparison reads more than n letters
 * @space O(n)
 */
export function suffixArrayBySorting(text: string): number[] {
  const suffixes = Array.from({ length: text.length }, (_, start) => start);
  return suffixes.sort((a, b) => compareSuffixes(text, a, b));
}

/**
 * Negative if the suffix at `first` comes before the one at `second`, positive
 * if it comes after, and 0 if they are the same suffix.
 *
 * @time O(1) best: the first letters differ
 * @time O(n) worst: the text is one letter, repeated
 * @space O(1)
 */
export function compareSuffixes(
  text: string,
  first: number,
  second: number,
): number {
  const areWhole = Number.isInteger(first) && Number.isInteger(second);
  if (!areWhole || first < 0 || second < 0) {
    throw new RangeError(`Suffixes cannot start at ${first} and ${second}.`);
  }
  for (let offset = 0; ; offset++) {
    const a = text[first + offset];
    const b = text[second + offset];
    // If one suffix runs out, it is the shorter, which starts later.
    if (a === undefined || b === undefined) return second - first;
    if (a !== b) return a < b ? -1 : 1;
  }
}
