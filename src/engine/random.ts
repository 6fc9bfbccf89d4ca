/** A seeded source of test data. The same seed gives the same values. */
export class Random {
  readonly seed: number;
  #state: number;
  /** How many numbers were drawn, to tell whether an input was random. */
  draws = 0;

  constructor(seed: number) {
    this.seed = seed;
    this.#state = seed | 0;
  }

  /** A number from 0 up to, but not including, 1 (the SplitMix32 mixer). */
  next(): number {
    this.draws++;
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = this.#state;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number from `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  integers(count: number, low: number, high: number): number[] {
    return Array.from({ length: count }, () => this.integer(low, high));
  }

  sorted(count: number, low: number, high: number): number[] {
    return this.integers(count, low, high).sort((a, b) => a - b);
  }

  /** `count` different whole numbers from the range, in random order. */
  distinct(count: number, low: number, high: number): number[] {
    if (count > high - low + 1) {
      throw new RangeError(`${low} to ${high} has no ${count} different numbers.`);
    }
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(this.integer(low, high));
    return [...chosen];
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.integer(0, items.length - 1)];
  }

  shuffled<T>(items: Iterable<T>): T[] {
    const copy = [...items];
    for (let last = copy.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [copy[last], copy[other]] = [copy[other], copy[last]];
    }
    return copy;
  }

  text(length: number, alphabet = 'abcdefghijklmnopqrstuvwxyz'): string {
    return Array.from({ length }, () => this.pick(alphabet)).join('');
  }
}

/** The numbers from `start` upward, `count` of them. */
export function range(count: number, start = 0): number[] {
  return Array.from({ length: count }, (_, index) => start + index);
}
