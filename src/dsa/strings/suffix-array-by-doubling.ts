/**
 * Where each suffix of `text` starts, in the alphabetical order of the
 * suffixes. Characters are UTF-16 code units, as in `text[index]`.
 *
 * @time O(n log² n) worst: the text is very repetitive
 * @space O(n)
 */
export function suffixArrayByDoubling(text: string): number[] {
  const suffixes = Array.from({ length: text.length }, (_, start) => start);
  let ranks = suffixes.map((start) => text.charCodeAt(start));
  for (let width = 1; width < text.length; width *= 2) {
    // Past the end there is nothing, which comes before every letter.
    const next = ranks.map((_, start) => ranks[start + width] ?? -1);
    const compare = (a: number, b: number): number =>
      ranks[a] - ranks[b] || next[a] - next[b];
    suffixes.sort(compare);
    ranks = ranksInOrder(suffixes, compare);
    const highest = ranks[suffixes[text.length - 1]];
    if (highest === text.length - 1) break; // No ties are left.
  }
  return suffixes;
}

/** Numbers sorted suffixes from 0 up, giving the same number to those tied. */
function ranksInOrder(
  suffixes: readonly number[],
  compare: (a: number, b: number) => number,
): number[] {
  const ranks = new Array<number>(suffixes.length).fill(0);
  for (let row = 1; row < suffixes.length; row++) {
    const above = suffixes[row - 1];
    const isTied = compare(above, suffixes[row]) === 0;
    ranks[suffixes[row]] = isTied ? ranks[above] : ranks[above] + 1;
  }
  return ranks;
}
