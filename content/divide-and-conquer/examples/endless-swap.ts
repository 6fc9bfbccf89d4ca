import { partitionFromEnds, swap } from 'stepwise-dsa';

function turnsWithoutMoving(items: number[]): number | string {
  const pivot = items[items.length - 1];
  let left = 0;
  let right = items.length - 2;
  let turns = 0;
  while (left <= right) {
    turns++;
    if (turns > 1000) return 'still going after 1,000';
    if (items[left] < pivot) left++;
    else if (items[right] > pivot) right--;
    else swap(items, left, right);
  }
  return turns;
}

const suitcases = [31, 9, 23, 14, 6, 12, 27, 18];
console.log('turns for the suitcases:', turnsWithoutMoving(suitcases));
console.log('turns for 2, 2, 2:', turnsWithoutMoving([2, 2, 2]));
console.log('the real one ends at index', partitionFromEnds([2, 2, 2], 0, 2));
