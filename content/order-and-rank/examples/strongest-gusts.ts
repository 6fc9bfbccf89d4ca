import { largestOfStream } from 'stepwise-dsa';

// A made-up sensor. It hands out one reading at a time and stores none.
function* gusts(count: number): Iterable<number> {
  for (let second = 1; second <= count; second++) {
    const speed = 30 - 6 * Math.log((second * 0.618034) % 1);
    yield Math.round(speed * 10) / 10;
  }
}

for (const count of [2, 60, 86_400]) {
  console.log(`${count} readings:`, largestOfStream(gusts(count), 3));
}
