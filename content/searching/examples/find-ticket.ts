import { binarySearch } from 'stepwise-dsa';

const ready = [12, 19, 27, 34, 41, 50, 58, 63, 77, 85, 90];

const indexes: number[] = [];
for (const ticket of ready) {
  indexes.push(binarySearch(ready, ticket));
}
console.log('found at:', indexes.join(' '));
console.log('ticket 64:', binarySearch(ready, 64));
console.log('empty list:', binarySearch([], 63));
