import { Queue } from '../queue.ts';

/** Allows at most `limit` requests in any stretch of `period` seconds. */
export class RateLimiter {
  #allowed = new Queue<number>();
  #limit: number;
  #period: number;

  /** Starts with no requests. */
  constructor(limit: number, period: number) {
    this.#limit = limit;
    this.#period = period;
  }

  /**
   * Whether a request at `time` is allowed. Times must not decrease. An
   * allowed request stops counting exactly `period` seconds later.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  allow(time: number): boolean {
    const allowed = this.#allowed;
    while (allowed.size > 0 && allowed.peek() + this.#period <= time) {
      allowed.dequeue();
    }
    if (allowed.size >= this.#limit) return false;
    allowed.enqueue(time);
    return true;
  }
}
