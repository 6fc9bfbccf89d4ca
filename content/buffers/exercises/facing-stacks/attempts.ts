export class right {
  slots: (number | null)[];
  /** The next free slot on each side. */
  edges: number[];

  constructor(capacity: number) {
    this.slots = new Array(capacity).fill(null);
    this.edges = [0, capacity - 1];
  }

  isFull(): boolean {
    return this.edges[0] > this.edges[1];
  }

  push(stack: number, item: number): boolean {
    if (this.isFull()) return false;
    this.slots[this.edges[stack]] = item;
    this.edges[stack] += stack ? -1 : 1;
    return true;
  }

  pop(stack: number): number | null {
    const top = this.edges[stack] + (stack ? 1 : -1);
    const item = this.slots[top];
    if (item === undefined) throw new Error('Empty.');
    this.slots[top] = null;
    this.edges[stack] = top;
    return item;
  }
}

export class offByOne extends right {
  override isFull(): boolean {
    return this.edges[0] >= this.edges[1];
  }
}

export class constant extends right {
  override push(): boolean {
    return true;
  }
}

export class tooSlow extends right {
  override isFull(): boolean {
    return !this.slots.includes(null);
  }
}

export class tooSlowWhenFull extends right {
  override isFull(): boolean {
    return this.slots[this.edges[0]] !== null && !this.slots.includes(null);
  }
}
