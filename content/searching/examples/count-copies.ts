import { binarySearch, firstMatch, lastMatch } from 'stepwise-dsa';

const prices = [15, 25, 40, 40, 40, 40, 40, 65, 80];

const first = firstMatch(prices, 40);
const last = lastMatch(prices, 40);

console.log('some match:', binarySearch(prices, 40));
console.log('first and last:', first, last);
console.log('copies:', first === -1 ? 0 : last - first + 1);
