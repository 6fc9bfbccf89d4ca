import {
  countInversionsByPairs,
  countInversionsByShifting,
} from 'stepwise-dsa';

const booklets = [
  [3, 8, 1, 6, 5, 2, 7, 4],
  [2, 3, 4, 5, 6, 7, 8, 1],
  [2, 1, 4, 3, 6, 5, 8, 7],
  [8, 7, 6, 5, 4, 3, 2, 1],
];

for (const booklet of booklets) {
  const pairs = countInversionsByPairs(booklet);
  const shifts = countInversionsByShifting(booklet);
  console.log(`${booklet.join(' ')}: ${pairs} pairs, ${shifts} shifts`);
}
