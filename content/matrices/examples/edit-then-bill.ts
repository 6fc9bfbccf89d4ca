import {
  compressedTimesVector,
  compressRows,
  expandRows,
  fromCoordinateList,
  KeyedMatrix,
  type CompressedRows,
} from 'stepwise-dsa';

const orders = new KeyedMatrix(4, 5);
orders.set(2, 0, 3);
orders.set(0, 1, 2);
orders.set(3, 1, 4);
orders.set(0, 4, 1);
orders.set(2, 3, 1);
orders.set(3, 1, 0); // Order 3 is canceled.

const compressed = compressRows([...orders], 4, 5);
console.log('starts:', compressed.starts);
console.log('bills:', compressedTimesVector(compressed, [2, 5, 9, 4, 3]));

for (const cells of fromCoordinateList(expandRows(compressed), 4, 5)) {
  console.log(cells.join(' '));
}

// For Measure: n orders and n seeds, with one seed in each order.
export { compressedTimesVector };
export function input(n: number): [CompressedRows, number[]] {
  const table = new KeyedMatrix(n, n);
  for (let order = 0; order < n; order++) table.set(order, order, 1);
  return [compressRows([...table], n, n), new Array<number>(n).fill(3)];
}
