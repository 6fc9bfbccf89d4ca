import { medianOfTwoByCut, medianOfTwoByMerging } from 'stepwise-dsa';

const pairs = [
  [
    [23, 36, 40, 44, 58],
    [8, 12, 15, 21, 29, 35, 38, 52],
  ],
  [
    [1, 2],
    [7, 8, 9, 10],
  ],
  [[], [4, 6]],
  [[5, 5], [5]],
];

for (const [first, second] of pairs) {
  const merged = medianOfTwoByMerging(first, second);
  const cut = medianOfTwoByCut(first, second);
  console.log(`[${first}] and [${second}]`);
  console.log(`  merging ${merged}, cutting ${cut}`);
}
