import { FenwickTree } from 'stepwise-dsa';

// Row 1 of the orchard is index 0.
const crates = new FenwickTree([5, 3, 7, 1, 4, 6, 2, 9]);
console.log('rows 1 to 7:', crates.prefixSum(7));
console.log('rows 3 to 6:', crates.rangeSum(2, 5));

crates.add(0, 4); // A picker leaves four at row 1.
crates.add(5, -5); // A tractor takes five from row 6.

console.log('rows 1 to 7:', crates.prefixSum(7));
console.log('rows 3 to 6:', crates.rangeSum(2, 5));
