import { DynamicArray, halveAtHalf, halveAtQuarter } from 'stepwise-dsa';

const readings = 1024;

for (const policy of [halveAtHalf, halveAtQuarter]) {
  const log = new DynamicArray<number>(policy);
  while (log.size < readings) log.push(40);

  let moves = 0;
  for (let turn = 0; turn < 200; turn++) {
    const before = log.capacity;
    if (turn % 2 === 0) log.push(58);
    else log.pop();
    if (log.capacity !== before) moves++;
  }
  console.log(policy.name, 'moves in 200 operations:', moves);
}
