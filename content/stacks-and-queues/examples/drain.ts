import { Queue, ShiftingQueue } from 'stepwise-dsa';

export function shifting(count: number): void {
  const queue = new ShiftingQueue<number>();
  for (let job = 0; job < count; job++) queue.enqueue(job);
  while (queue.size > 0) queue.dequeue();
}

export function movingFront(count: number): void {
  const queue = new Queue<number>();
  for (let job = 0; job < count; job++) queue.enqueue(job);
  while (queue.size > 0) queue.dequeue();
}

export function input(n: number): [number] {
  return [n];
}
