import { insertionSortBy } from 'stepwise-dsa';

const runs = [
  { name: 'Ana', time: 52 },
  { name: 'Bo', time: 47 },
  { name: 'Cleo', time: 58 },
  { name: 'Dai', time: 47 },
  { name: 'Eli', time: 44 },
  { name: 'Fern', time: 55 },
];

insertionSortBy(runs, (run) => run.time);
for (const run of runs) console.log(run.time, run.name);
