import type { DoubleNode } from '../linked-deque.ts';

/** Remembers the keys that were used most recently, up to a limit. */
export class RecentKeys {
  #limit: number;
  #nodes = new Map<number, DoubleNode<number>>();
  #oldest: DoubleNode<number> | null = null;
  #newest: DoubleNode<number> | null = null;

  /** Throws unless `limit` is a whole number of at least 1. */
  constructor(limit: number) {
    if (!Number.isInteger(limit) || limit < 1) {
      throw new RangeError('The limit must be a whole number of at least 1.');
    }
    this.#limit = limit;
  }

  /**
   * Makes `key` the newest. Returns the key that had to be forgotten to stay
   * within the limit, or null.
   *
   * @time O(1) average
   * @space O(1)
   */
  use(key: number): number | null {
    const known = this.#nodes.get(key);
    if (known !== undefined) this.#forget(known);
    this.#remember(key);
    const oldest = this.#oldest;
    if (oldest === null || this.#nodes.size <= this.#limit) return null;
    this.#forget(oldest);
    return oldest.value;
  }

  #remember(key: number): void {
    const node = { value: key, previous: this.#newest, next: null };
    if (this.#newest === null) this.#oldest = node;
    else this.#newest.next = node;
    this.#newest = node;
    this.#nodes.set(key, node);
  }

  #forget({ value, previous, next }: DoubleNode<number>): void {
    if (previous === null) this.#oldest = next;
    else previous.next = next;
    if (next === null) this.#newest = previous;
    else next.previous = previous;
    this.#nodes.delete(value);
  }
}
