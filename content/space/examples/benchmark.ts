import {
  hasDuplicateByPairs,
  hasDuplicateBySet,
  hasDuplicateBySorting,
} from 'stepwise-dsa';

type Check = (log: number[]) => boolean;

function milliseconds(check: Check, log: number[], repeats: number): string {
  const timings: number[] = [];
  for (let run = 0; run < 7; run++) {
    const copies = Array.from({ length: repeats }, () => [...log]);
    const start = performance.now();
    for (const copy of copies) {
      if (check(copy)) throw new Error('There is no duplicate to find.');
    }
    timings.push((performance.now() - start) / repeats);
  }
  return Math.min(...timings)
    .toFixed(3)
    .padStart(9);
}

console.log('bands    pairs  sorting      set  (ms)');
for (const n of [1000, 2000, 4000]) {
  // Different numbers, in a scrambled order.
  const log = Array.from({ length: n }, (_, index) => (index * 7919) % 100_003);
  const pairs = milliseconds(hasDuplicateByPairs, log, 2);
  const sorting = milliseconds(hasDuplicateBySorting, log, 10);
  const set = milliseconds(hasDuplicateBySet, log, 40);
  console.log(String(n).padStart(5) + pairs + sorting + set);
}
