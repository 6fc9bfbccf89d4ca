import { RingBuffer } from 'stepwise-dsa';

export default function setup({ capacity }: { capacity: number }) {
  const ring = new RingBuffer<number>(capacity);
  const readings = [12, 15, 11, 18, 21, 17, 24, 19];

  function receiveAndSend(): void {
    for (const reading of readings.slice(0, 3)) ring.enqueue(reading);
    ring.dequeue();
    ring.dequeue();
    for (const reading of readings.slice(3)) ring.enqueue(reading);
    ring.dequeue();
  }

  return { ring, readings, receiveAndSend };
}
