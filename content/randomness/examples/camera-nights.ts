import { reservoirSample, seededRandom } from 'stepwise-dsa';

const random = seededRandom(5);

// This stream hands out one photo at a time, and stores none of them.
function* photos(count: number): Iterable<number> {
  for (let photo = 1; photo <= count; photo++) yield photo;
}

for (const count of [8, 100_000, 2, 0]) {
  const kept = reservoirSample(photos(count), 3, random);
  console.log(`${count} photos:`, kept);
}
