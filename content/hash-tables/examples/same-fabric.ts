import { groupByKey, twoSumByMap } from 'stepwise-dsa';

const byFabric = groupByKey([
  ['silk', 30],
  ['wool', 45],
  ['wool', 12],
  ['felt', 38],
  ['silk', 15],
  ['silk', 22],
]);

for (const border of [60, 52]) {
  console.log(`A border of ${border}`);
  for (const [fabric, lengths] of byFabric) {
    const pair = twoSumByMap(lengths, border);
    const answer = pair ? `${lengths[pair[0]]} + ${lengths[pair[1]]}` : 'no';
    console.log(`  ${fabric} (${lengths.join(', ')}): ${answer}`);
  }
}
