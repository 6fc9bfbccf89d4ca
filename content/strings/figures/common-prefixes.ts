import { commonPrefixLengths, suffixArrayBySorting } from 'stepwise-dsa';

export default function setup({ text }: { text: string }) {
  const suffixes = suffixArrayBySorting(text);
  const answer = commonPrefixLengths(text, suffixes);
  const longest = Math.max(...answer);
  const longestRow = answer.indexOf(longest);
  const repeat = text.slice(
    suffixes[longestRow],
    suffixes[longestRow] + longest,
  );

  /** The cells of the first `length` letters of a row and of the row above it. */
  function cells(row: number, length: number): [number, number][] {
    if (row === 0) return [];
    const found: [number, number][] = [];
    for (let column = 0; column < length; column++)
      found.push([row - 1, column], [row, column]);
    return found;
  }

  /** How many letters the suffix at `start` is known to share, from the one before it in the text. */
  function carried(start: number): number {
    return start === 0
      ? 0
      : Math.max(0, answer[suffixes.indexOf(start - 1)] - 1);
  }

  return { suffixes, answer, longest, longestRow, repeat, cells, carried };
}
