import { requireWhole } from './require-whole.ts';

/**
 * A model of a cache with k slots, each for one line of `lineSize` cells. It
 * tracks which lines are present, not what they hold.
 */
export class SimulatedCache {
  #lineSize: number;
  #lines: (number | undefined)[];
  #lastUsed: number[];
  #clock = 0;

  constructor(lineSize: number, slots: number) {
    requireWhole('The line size', lineSize, 1);
    requireWhole('The number of slots', slots, 1);
    this.#lineSize = lineSize;
    this.#lines = new Array<number | undefined>(slots).fill(undefined);
    this.#lastUsed = new Array<number>(slots).fill(0);
  }

  /**
   * True for a hit. A miss loads the line over the one unused for longest.
   *
   * @time O(k) worst: a miss
   * @space O(1)
   */
  read(address: number): boolean {
    requireWhole('The address', address);
    const line = Math.floor(address / this.#lineSize);
    const isHit = this.#lines.includes(line);
    const slot = isHit ? this.#lines.indexOf(line) : this.#stalestSlot();
    this.#lines[slot] = line;
    this.#clock++;
    this.#lastUsed[slot] = this.#clock;
    return isHit;
  }

  #stalestSlot(): number {
    let stalest = 0;
    for (let slot = 1; slot < this.#lastUsed.length; slot++) {
      if (this.#lastUsed[slot] < this.#lastUsed[stalest]) stalest = slot;
    }
    return stalest;
  }
}

/**
 * How many of n reads miss in a cache of k slots that starts empty.
 *
 * @time O(n × k) worst: every read misses
 * @space O(k)
 */
export function countCacheMisses(
  addresses: readonly number[],
  lineSize: number,
  slots: number,
): number {
  const cache = new SimulatedCache(lineSize, slots);
  let misses = 0;
  for (const address of addresses) {
    if (!cache.read(address)) misses++;
  }
  return misses;
}
