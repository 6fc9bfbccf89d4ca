import {
  halveBySplitting,
  halvedCopy,
  halveInPlace,
  halveRecursively,
} from 'stepwise-dsa';

const ways = { halvedCopy, halveInPlace, halveRecursively, halveBySplitting };

for (const [name, halve] of Object.entries(ways)) {
  const samples: number[] = new Array(10 * 48_000).fill(8);
  try {
    halve(samples);
    console.log(`${name}: finished`);
  } catch {
    console.log(`${name}: stack overflow`);
  }
}
