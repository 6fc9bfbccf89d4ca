import { fewestJumpsByTable, fewestJumpsGreedy } from 'stepwise-dsa';

function alwaysFullRange(ranges: number[]): number {
  let jumps = 0;
  for (let stop = 0; stop < ranges.length - 1; stop += ranges[stop]) {
    if (ranges[stop] === 0) return -1;
    jumps++;
  }
  return jumps;
}

const chains = [[2, 4, 1, 2, 1, 4, 1, 0, 2, 1], [2, 2, 0, 5], [0], [1, 0, 1]];

for (const ranges of chains) {
  console.log(ranges.join(' '));
  console.log(
    `  full range ${alwaysFullRange(ranges)},`,
    `table ${fewestJumpsByTable(ranges)},`,
    `greedy ${fewestJumpsGreedy(ranges)}`,
  );
}
