import { lowestSetBit } from 'stepwise-dsa';

const PLACES = [32, 16, 8, 4, 2, 1];

export default function setup({ number }: { number: number }) {
  /** The number's bits, then a row for each step, blank until that step is done. */
  function bitRows(stepsDone: number): (number | undefined)[][] {
    return [number, ~number, -number, lowestSetBit(number)].map((value, step) =>
      PLACES.map((place) => {
        if (step > stepsDone) return undefined;
        return value & place ? 1 : 0;
      }),
    );
  }

  function findSharedBit(): number {
    const flipped = ~number;
    const negative = flipped + 1;
    const shared = number & negative;
    return shared;
  }

  return {
    column: PLACES.indexOf(lowestSetBit(number)),
    bitRows,
    findSharedBit,
  };
}
