import { Stack } from 'stepwise-dsa';

export class TwoStackQueue<T> {
  #arriving = new Stack<T>();
  #leaving = new Stack<T>();

  get size(): number {
    return this.#arriving.size + this.#leaving.size;
  }

  enqueue(item: T): void {
    this.#arriving.push(item);
  }

  dequeue(): T {
    // This gives the newest item, not the oldest.
    return this.#arriving.pop();
  }
}
