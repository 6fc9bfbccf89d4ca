import { partitionDutchFlag, sortDutchFlag } from 'stepwise-dsa';

const crate = [1, 2, 0, 2, 1, 0, 2, 1, 0];
sortDutchFlag(crate);
console.log('by grade:', crate.join(' '));

// The same loop splits any numbers around any pivot.
const grams = [150, 180, 120, 150, 200, 110, 150];
const [first, last] = partitionDutchFlag(grams, 150);
console.log('lighter:', grams.slice(0, first));
console.log('equal:', grams.slice(first, last + 1));
console.log('heavier:', grams.slice(last + 1));
