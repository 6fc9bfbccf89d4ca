import { Queue } from '../queue.ts';

/** Allows at most `limit` requests in any stretch of `period` seconds. */
export class RateLimiter {
  #allowed = new Queue<number>();
  #limit: number;
  #period: number;

  /** Starts with no requests. */
  constructor(limit: number, period: number) {
    const isCount = Number.isInteger(limit) && limit >= 0;
    if (!isCount && limit !== Infinity) {
      throw new RangeError(`The limit cannot be ${limit} requests.`);
    }
    if (!(period >= 0)) {
      throw new RangeError(`A period cannot last ${period} seconds.`);
    }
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
    if (!Number.isFinite(time)) {
      throw new RangeError(`${time} is not a time.`);
    }
    const allowed = this.#allowed;
    while (allowed.size > 0 && allowed.peek() + this.#period <= time) {
      allowed.dequeue();
    }
    if (allowed.size >= this.#limit) return false;
    allowed.enqueue(time);
    return true;
  }
}
