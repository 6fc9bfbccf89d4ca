import { suffixArrayBySorting } from 'stepwise-dsa';

export default function setup({ text }: { text: string }) {
  const suffixes = suffixArrayBySorting(text);

  /** The cells of a row's first `length` letters, or of all of them. */
  function cells(row: number, length = text.length): [number, number][] {
    const letters = [...text.slice(suffixes[row]).slice(0, length)];
    return letters.map((_, column) => [row, column]);
  }

  return { suffixes, cells };
}
