import { SimulatedCache } from 'stepwise-dsa';

const side = 32;
const tile = 8; // It must divide the side.

type Multiply = (row: number, column: number, term: number) => void;

const upTo = (count: number): number[] => [...new Array(count).keys()];

function cellByCell(multiply: Multiply): void {
  for (const row of upTo(side)) {
    for (const column of upTo(side)) {
      for (const term of upTo(side)) multiply(row, column, term);
    }
  }
}

function alongRows(multiply: Multiply, size = side): void {
  for (const row of upTo(size)) {
    for (const term of upTo(size)) {
      for (const column of upTo(size)) multiply(row, column, term);
    }
  }
}

function byTiles(multiply: Multiply): void {
  for (let top = 0; top < side; top += tile) {
    for (let left = 0; left < side; left += tile) {
      for (let first = 0; first < side; first += tile) {
        alongRows((row, column, term) => {
          multiply(top + row, left + column, first + term);
        }, tile);
      }
    }
  }
}

console.log('multiplications:', side ** 3);
for (const loops of [cellByCell, alongRows, byTiles]) {
  const cache = new SimulatedCache(8, 32); // 32 lines of 8 cells
  let misses = 0;
  // The three matrices lie one after another, each in row-major order.
  const touch = (matrix: number, row: number, column: number): void => {
    if (!cache.read((matrix * side + row) * side + column)) misses++;
  };
  loops((row, column, term) => {
    touch(0, row, term);
    touch(1, term, column);
    touch(2, row, column);
  });
  console.log(loops.name, 'misses:', misses);
}

// For Measure: the loops alone, with a side of n.
export { alongRows };
export const input = (n: number): [Multiply, number] => [() => {}, n];
