import { factorial } from 'stepwise-dsa';

function stopsAtOne(n: number): number {
  if (n === 1) return 1;
  return n * stopsAtOne(n - 1);
}

for (const flavors of [4, 1, 0]) {
  console.log(`factorial(${flavors}) is`, factorial(flavors));
  try {
    console.log(`stopsAtOne(${flavors}) is`, stopsAtOne(flavors));
  } catch {
    console.log(`stopsAtOne(${flavors}) never reached its base case`);
  }
}
