import { RingBuffer } from 'stepwise-dsa';

export default function setup() {
  const ring = new RingBuffer<number>(5, 'overwrite');
  // Two more than fit, so that the head does not start at slot 0.
  for (const reading of [12, 15, 11, 18, 21, 17, 24]) ring.enqueue(reading);
  return { ring };
}
