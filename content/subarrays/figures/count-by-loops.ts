interface Input {
  items: number[];
  target: number;
}

export default function setup({ items, target }: Input) {
  /** The running sum from `start` at each index, with empty cells before `start`. */
  function sumsFrom(start: number): (number | undefined)[] {
    let total = 0;
    return items.map((item, end) => {
      if (end < start) return undefined;
      total += item;
      return total;
    });
  }

  function endsThatFit(start: number): number[] {
    const sums = sumsFrom(start);
    return [...sums.keys()].filter((end) => sums[end] === target);
  }

  return { sumsFrom, endsThatFit };
}
