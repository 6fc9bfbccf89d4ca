import { SegmentTree } from 'stepwise-dsa';

const bridges = [84, 79, 91, 66, 88, 72, 95, 61];

const lowest = new SegmentTree(bridges, Math.min, Infinity);
lowest.set(7, 90);
console.log('lowest, 4 to 7:', lowest.query(4, 7));

const totals = new SegmentTree(bridges, (a, b) => a + b, 0);
console.log('total, 4 to 5:', totals.query(4, 5));

const letters = new SegmentTree([...'ABCDEFGH'], (a, b) => a + b, '');
console.log('letters, 1 to 6:', letters.query(1, 6));

const lowestAgain = new SegmentTree(bridges, Math.min, 0);
console.log('lowest, 4 to 6:', lowestAgain.query(4, 6));
