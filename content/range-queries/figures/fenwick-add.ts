import { FenwickTree, lowestSetBit } from 'stepwise-dsa';

interface Input {
  crates: number[];
  row: number;
}

/** Where the blocks end, shortest first, so that longer brackets are drawn above. */
const ENDS = [1, 3, 5, 7, 2, 6, 4, 8];

export default function setup({ crates, row }: Input) {
  // The ends of the blocks that contain the row.
  const above: number[] = [];
  for (let end = row; end <= crates.length; end += lowestSetBit(end))
    above.push(end);

  function brackets(sums: number[], currentEnd?: number) {
    return ENDS.filter((end) => end <= crates.length).map((end) => ({
      from: end - lowestSetBit(end),
      to: end - 1,
      label: String(sums[end]),
      tone: end === currentEnd ? 'look' : undefined,
    }));
  }

  return { tree: new FenwickTree(crates), above, brackets };
}
