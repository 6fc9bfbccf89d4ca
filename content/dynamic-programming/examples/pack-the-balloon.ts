import { knapsackItems } from 'stepwise-dsa';

const names = ['thermometer', 'camera', 'sampler', 'radar'];
const weights = [1, 2, 4, 5];
const values = [3, 5, 9, 10];

for (const capacity of [5, 6, 7, 8]) {
  const chosen = knapsackItems(weights, values, capacity);
  let points = 0;
  for (const item of chosen) points += values[item];
  const load = chosen.map((item) => names[item]).join(', ');
  console.log(`${capacity} kg, ${points} points: ${load}`);
}
