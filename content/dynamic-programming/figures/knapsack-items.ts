import { knapsackTable } from 'stepwise-dsa';

interface Input {
  weights: number[];
  values: number[];
  capacity: number;
}

export default function setup({ weights, values, capacity }: Input) {
  /** Where the walk crosses a row: the room left by the items taken in the rows below it. */
  function cellIn(row: number, taken: number[]): [row: number, room: number] {
    const used = taken
      .filter((item) => item >= row)
      .reduce((sum, item) => sum + weights[item], 0);
    return [row, capacity - used];
  }

  const cellsTaken = (taken: number[]) =>
    taken.map((item) => cellIn(item + 1, taken));

  /** An arrow for each item that has been decided. */
  const stepsUp = (taken: number[], decided: number) =>
    [...weights.keys()]
      .slice(weights.length - decided)
      .map((item) => [cellIn(item + 1, taken), cellIn(item, taken)]);

  return {
    filled: knapsackTable(weights, values, capacity),
    chosen: [],
    cellsTaken,
    stepsUp,
  };
}
