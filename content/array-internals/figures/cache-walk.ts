import { SimulatedCache } from 'stepwise-dsa';
import { cellsHolding } from './cells.ts';

type Outcome = 'hit' | 'miss';

/** A picture of 4 by 4 pixels, whose rows are the cache's lines. */
export default function setup({ slots }: { slots: number }) {
  const cache = new SimulatedCache(4, slots);

  /** An empty slot holds no line, and gets empty cells. */
  function addressesIn(line: number | undefined): (number | undefined)[] {
    return [0, 1, 2, 3].map((offset) =>
      line === undefined ? undefined : line * 4 + offset,
    );
  }

  // Each pixel shows its address until it is read.
  const picture: (number | Outcome | undefined)[][] = [0, 1, 2, 3].map(
    addressesIn,
  );

  function readPixels(addresses: number[]): void {
    for (const address of addresses) {
      const row = Math.floor(address / 4);
      const column = address % 4;
      const isHit = cache.read(address);
      picture[row][column] = isHit ? 'hit' : 'miss';
    }
  }

  const cellsWith = (outcome: Outcome) => cellsHolding(picture, outcome);

  function tileAround(
    row: number,
    column: number,
    side: number,
  ): { from: number[]; to: number[] } {
    const from = [row - (row % side), column - (column % side)];
    return { from, to: from.map((first) => first + side - 1) };
  }

  return { cache, picture, addressesIn, readPixels, cellsWith, tileAround };
}
