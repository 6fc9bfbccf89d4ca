import { quicksort } from 'stepwise-dsa';

const weights = [52, 17, 68, 35, 81, 24, 46, 305];

console.log('as text:   ', weights.toSorted().join(' '));
console.log('comparator:', weights.toSorted((a, b) => a - b).join(' '));

quicksort(weights);
console.log('quicksort: ', weights.join(' '));
