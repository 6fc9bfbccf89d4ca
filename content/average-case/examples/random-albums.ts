import { tallyInsertionSort } from 'stepwise-dsa';

const trials = 200;
let total = 0;
let fewest = Infinity;
let most = 0;

for (let trial = 0; trial < trials; trial++) {
  const stickers = Array.from({ length: 100 }, () => Math.random());
  const { shifts } = tallyInsertionSort(stickers);
  total += shifts;
  fewest = Math.min(fewest, shifts);
  most = Math.max(most, shifts);
}

console.log('mean shifts:', Math.round(total / trials));
console.log('fewest:', fewest);
console.log('most:', most);
