import { RingBuffer } from 'stepwise-dsa';

const readings = [11, 18, 21, 17, 24, 19, 26, 31, 28];

for (const whenFull of ['refuse', 'overwrite'] as const) {
  const ring = new RingBuffer<number>(5, whenFull);
  let refused = 0;
  for (const reading of readings) {
    if (!ring.enqueue(reading)) refused++;
  }
  console.log(`${whenFull}: ${[...ring].join(' ')} (${refused} refused)`);
}
