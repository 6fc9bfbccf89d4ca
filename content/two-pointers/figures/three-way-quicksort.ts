interface Input {
  items: number[];
}

export default function setup({ items }: Input) {
  const pivots: number[] = [];

  /** Picks the middle of a range as its pivot, and notes the value there. */
  function middle(start: number, end: number): number {
    const index = Math.floor((start + end) / 2);
    pivots.push(items[index]);
    return index;
  }

  /** The cells that hold a copy of a pivot whose partition is done. */
  function finishedAfter(partitions: number): number[] {
    const finished = pivots.slice(0, partitions);
    return [...items.keys()].filter((index) => finished.includes(items[index]));
  }

  return { middle, finishedAfter };
}
