export class ByteLog {
  #block = new Uint8Array(4);
  #size = 0;

  get capacity(): number {
    return this.#block.length;
  }

  append(bytes: readonly number[]): void {
    // From the fifth byte on, these writes are dropped.
    for (const byte of bytes) {
      this.#block[this.#size] = byte;
      this.#size++;
    }
  }

  take(count: number): number[] {
    return [];
  }
}
