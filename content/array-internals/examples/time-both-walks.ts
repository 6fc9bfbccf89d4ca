const side = 4096;
const picture = new Uint8Array(side * side).fill(1);

function total(outerJump: number, innerJump: number): number {
  let sum = 0;
  for (let outer = 0; outer < side; outer++) {
    for (let inner = 0; inner < side; inner++) {
      sum += picture[outer * outerJump + inner * innerJump];
    }
  }
  return sum;
}

// The first round includes the engine's warm-up, so compare the second.
for (const round of [1, 2]) {
  console.time(`round ${round}, along rows`);
  total(side, 1);
  console.timeEnd(`round ${round}, along rows`);

  console.time(`round ${round}, down columns`);
  total(1, side);
  console.timeEnd(`round ${round}, down columns`);
}
