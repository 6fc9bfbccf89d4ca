import { countHalvings } from 'stepwise-dsa';

for (const players of [8, 16, 1024, 1_000_000, 8_000_000_000]) {
  const halvings = countHalvings(players);
  const logarithm = Math.log2(players).toFixed(1);
  console.log(`${players}: ${halvings} halvings, log is ${logarithm}`);
}

// For Measure: the argument is n itself.
export const input = (n: number): [number] => [n];
