import { OneWayQueue } from 'stepwise-dsa';

export default function setup() {
  const queue = new OneWayQueue<number>(5);
  const readings = [12, 15, 11, 18, 21, 17];

  function receiveAndSend(): void {
    for (const reading of readings.slice(0, 3)) queue.enqueue(reading);
    queue.dequeue();
    queue.dequeue();
    for (const reading of readings.slice(3)) queue.enqueue(reading);
  }

  return { queue, readings, receiveAndSend };
}
