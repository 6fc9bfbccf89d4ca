import { disorderByPairs, disorderSpan } from 'stepwise-dsa';

const shelves = [
  [11, 24, 38, 52, 30, 45, 47, 60],
  [],
  [5, 5, 5],
  [2, 1],
  [1, 3, 2, 2, 2],
  [2, 3, 4, 1],
];

for (const shelf of shelves) {
  const fast = JSON.stringify(disorderSpan(shelf));
  const slow = JSON.stringify(disorderByPairs(shelf));
  const verdict = fast === slow ? 'agrees' : `should be ${slow}`;
  console.log(`[${shelf.join(', ')}] gives ${fast}:`, verdict);
}
