import { maxSubarrayKadane } from 'stepwise-dsa';

const fair = [2, 3, -7, 4, -1, 5, -3, 2];
const washout = [-4, -2, -6];

for (const profits of [fair, washout]) {
  const { from, to, sum } = maxSubarrayKadane(profits);
  const days = profits.slice(from, to + 1);
  console.log(`days ${from} to ${to}:`, days, 'make', sum);
}
