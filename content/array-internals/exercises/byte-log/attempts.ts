export class right {
  block = new Uint8Array(4);
  size = 0;
  get capacity(): number {
    return this.block.length;
  }
  move(capacity: number): void {
    const old = this.block;
    this.block = new Uint8Array(capacity);
    for (let at = 0; at < this.size; at++) this.block[at] = old[at];
  }
  append(bytes: number[]): void {
    for (const byte of bytes) {
      if (this.size === this.capacity) this.move(this.capacity * 2);
      this.block[this.size++] = byte;
    }
  }
  take(count: number): number[] {
    if (count > this.size) throw new Error('Too few bytes.');
    const taken = Array.from(this.block.slice(this.size - count, this.size));
    this.size -= count;
    while (this.capacity > 4 && this.size * 4 <= this.capacity) {
      this.move(this.capacity / 2);
    }
    return taken;
  }
}

export class offByOne extends right {
  override append(bytes: number[]): void {
    super.append(bytes);
    if (this.size === this.capacity) this.move(this.capacity * 2);
  }
}

export class constant {
  capacity = 8;
  append(): void {}
  take(): number[] {
    return [3, 4, 5];
  }
}

export class tooSlow extends right {
  override append(bytes: number[]): void {
    this.move(this.capacity);
    super.append(bytes);
  }
}

export class tooSlowOnAFullBlock extends right {
  override append(bytes: number[]): void {
    if (this.size + bytes.length === this.capacity) this.move(this.capacity);
    super.append(bytes);
  }
}
