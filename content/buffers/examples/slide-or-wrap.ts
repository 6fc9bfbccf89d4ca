import { RingBuffer } from 'stepwise-dsa';

export function slideBack(capacity: number): void {
  const slots = new Array<number>(capacity).fill(0);
  let head = 0;
  let tail = 0;
  for (let reading = 0; reading < 2 * capacity; reading++) {
    if (tail - head === capacity) head++;
    if (tail === capacity) {
      for (let from = head; from < tail; from++)
        slots[from - head] = slots[from];
      tail -= head;
      head = 0;
    }
    slots[tail] = reading;
    tail++;
  }
}

export function wrapAround(capacity: number): void {
  const ring = new RingBuffer<number>(capacity);
  for (let reading = 0; reading < 2 * capacity; reading++) {
    if (ring.size === capacity) ring.dequeue();
    ring.enqueue(reading);
  }
}

export function input(n: number): [number] {
  return [n];
}
