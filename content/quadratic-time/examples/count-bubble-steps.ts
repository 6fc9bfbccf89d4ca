import { swap } from 'stepwise-dsa';

function sortAndCount(items: number[]): number {
  let steps = 0;
  for (let end = items.length - 1; end > 0; end--) {
    let swapped = false;
    for (let index = 0; index < end; index++) {
      steps++; // a comparison
      if (items[index] > items[index + 1]) {
        swap(items, index, index + 1);
        steps++; // a swap
        swapped = true;
      }
    }
    if (!swapped) break;
  }
  return steps;
}

for (const n of [5, 10, 20, 40, 80]) {
  const reversed: number[] = [];
  for (let height = n; height > 0; height--) reversed.push(height);
  console.log(n, 'items:', sortAndCount(reversed), 'steps');
}
