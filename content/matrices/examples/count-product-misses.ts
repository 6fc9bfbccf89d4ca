import { countCacheMisses } from 'stepwise-dsa';

const side = 32;
const tile = 8;

// Every multiplication, as [row, column, term], in the plain order.
const steps: number[][] = [];
for (let row = 0; row < side; row++) {
  for (let column = 0; column < side; column++) {
    for (let term = 0; term < side; term++) steps.push([row, column, term]);
  }
}

function misses(order: number[][]): number {
  // The three matrices lie one after another, each in row-major order.
  const addresses = order.flatMap(([row, column, term]) => [
    row * side + term,
    (side + term) * side + column,
    (2 * side + row) * side + column,
  ]);
  return countCacheMisses(addresses, 8, 32); // 32 lines of 8 cells
}

// Sorting by the outer loops' variables gives the other two orders.
const alongRows = steps.toSorted((a, b) => a[0] - b[0] || a[2] - b[2]);
const tileOf = (step: number[]): number =>
  step.reduce((number, index) => number * side + Math.floor(index / tile), 0);
const byTiles = alongRows.toSorted((a, b) => tileOf(a) - tileOf(b));

console.log('multiplications:', steps.length);
console.log('misses, cell by cell:', misses(steps));
console.log('misses, along rows:', misses(alongRows));
console.log('misses, by tiles:', misses(byTiles));
