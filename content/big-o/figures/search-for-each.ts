export default function setup({ stock }: { stock: number[] }) {
  function describeProbe(
    target: number,
    low: number,
    middle: number,
    high: number,
  ): string {
    const item = stock[middle];
    if (item === target)
      return `The middle holds ${item}, so that code is in stock.`;
    const goesRight = item < target;
    const finding = `The middle holds ${item}, which is too ${goesRight ? 'small' : 'large'}.`;
    const cellsLeft = goesRight ? high - middle : middle - low;
    if (cellsLeft === 0)
      return `${finding} No cells remain, so ${target} is not in stock.`;
    return `${finding} Only the cells to its ${goesRight ? 'right' : 'left'} remain.`;
  }

  return { describeProbe };
}
