import { requireWhole } from '../require-whole.ts';

const SMALLEST_CAPACITY = 4;

/** Bytes in a typed array, added and removed many at a time. */
export class ByteLog {
  #block = new Uint8Array(SMALLEST_CAPACITY);
  #size = 0;

  get capacity(): number {
    return this.#block.length;
  }

  /**
   * Adds k bytes at the end.
   *
   * @time O(k) amortized
   * @space O(k) amortized
   */
  append(bytes: readonly number[]): void {
    let capacity = this.capacity;
    while (capacity < this.#size + bytes.length) capacity *= 2;
    this.#moveTo(capacity);
    this.#block.set(bytes, this.#size);
    this.#size += bytes.length;
  }

  /**
   * Removes the last k bytes and returns them, oldest first. Throws if there
   * are fewer.
   *
   * @time O(k) amortized
   * @space O(k) amortized
   */
  take(count: number): number[] {
    requireWhole('The count', count);
    if (count > this.#size) throw new RangeError('There are too few bytes.');
    const taken = [...this.#block.subarray(this.#size - count, this.#size)];
    this.#size -= count;
    let capacity = this.capacity;
    while (capacity > SMALLEST_CAPACITY && this.#size <= capacity / 4) {
      capacity /= 2;
    }
    this.#moveTo(capacity);
    return taken;
  }

  #moveTo(capacity: number): void {
    if (capacity === this.capacity) return;
    const fresh = new Uint8Array(capacity);
    fresh.set(this.#block.subarray(0, this.#size));
    this.#block = fresh;
  }
}
