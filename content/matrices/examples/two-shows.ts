import { flatIndexIn } from 'stepwise-dsa';

const sizes = [2, 3, 4]; // shows, rows, columns
const sold = new Uint8Array(2 * 3 * 4);

const sales = [
  [0, 2, 1],
  [1, 0, 0],
  [1, 2, 1],
];
for (const position of sales) {
  const index = flatIndexIn(sizes, position);
  sold[index] = 1;
  console.log(position, 'is at index', index);
}
console.log('first show: ', sold.slice(0, 12).join(''));
console.log('second show:', sold.slice(12).join(''));
