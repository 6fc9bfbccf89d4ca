import { cellAddress } from 'stepwise-dsa';

export default function setup({ indexes }: { indexes: number[] }) {
  // The picture starts at address 192, one cell before the week.
  const memory = [undefined, 64, 70, 63, 75, 79, 72, 66, undefined];

  function readEach(): (number | undefined)[] {
    const fetched = [];
    for (const index of indexes) {
      const address = cellAddress(200, index, 8);
      const item = memory[(address - 192) / 8];
      fetched.push(item);
    }
    return fetched;
  }

  return { memory, readEach };
}
