import {
  longestConsecutiveBySet,
  minMaxByPairs,
  missingBySum,
  missingByXor,
} from 'stepwise-dsa';

const box = [7, 2, 9, 5, 1, 8, 3, 6];

console.log('earliest and latest:', minMaxByPairs(box));
console.log('missing, by sum:', missingBySum(box));
console.log('missing, by XOR:', missingByXor(box));
console.log('longest run:', longestConsecutiveBySet(box));
