import { swap } from 'stepwise-dsa';

function sortAndCount(items: number[]): string {
  let comparisons = 0;
  let swaps = 0;
  for (let start = 0; start < items.length - 1; start++) {
    let smallest = start;
    for (let index = start + 1; index < items.length; index++) {
      comparisons++;
      if (items[index] < items[smallest]) smallest = index;
    }
    if (smallest !== start) {
      swap(items, start, smallest);
      swaps++;
    }
  }
  return `${comparisons} comparisons, ${swaps} swaps`;
}

const sorted: number[] = [];
for (let weight = 1; weight <= 20; weight++) sorted.push(weight);
const reversed = sorted.slice().reverse();
const lightestLast = sorted.slice(1).concat(1);

console.log('sorted:', sortAndCount(sorted));
console.log('reversed:', sortAndCount(reversed));
console.log('lightest last:', sortAndCount(lightestLast));
