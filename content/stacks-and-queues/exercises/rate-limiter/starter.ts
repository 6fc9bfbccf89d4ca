import { Queue } from 'stepwise-dsa';

export class RateLimiter {
  #allowed = new Queue<number>();
  #limit: number;
  #period: number;

  constructor(limit: number, period: number) {
    this.#limit = limit;
    this.#period = period;
  }

  allow(time: number): boolean {
    // So far, requests never stop counting.
    if (this.#allowed.size >= this.#limit) return false;
    this.#allowed.enqueue(time);
    return true;
  }
}
