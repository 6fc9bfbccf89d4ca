import { swap } from 'stepwise-dsa';

const tally = new Map<string, number>();

for (const first of [0, 1, 2]) {
  for (const second of [0, 1, 2]) {
    for (const third of [0, 1, 2]) {
      const line = ['A', 'B', 'C'];
      swap(line, 0, first);
      swap(line, 1, second);
      swap(line, 2, third);
      const order = line.join('');
      tally.set(order, (tally.get(order) ?? 0) + 1);
    }
  }
}

for (const order of [...tally.keys()].sort()) {
  console.log(`${order}: ${tally.get(order)} of 27`);
}
