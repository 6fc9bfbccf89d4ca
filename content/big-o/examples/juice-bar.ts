import { listBlends, listLayerings, listMixPrices } from 'stepwise-dsa';

const fruits = ['fig', 'kiwi', 'lime', 'pear', 'plum'];
const prices = fruits.map(() => 2);

console.log('fruits:', fruits.length);
console.log('pairs:', listBlends(fruits).length);
console.log('mixes:', listMixPrices(prices).length);
console.log('layerings:', listLayerings(fruits).length);
