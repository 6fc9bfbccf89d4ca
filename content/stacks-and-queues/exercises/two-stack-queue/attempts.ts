function pour(from: unknown[], to: unknown[], leave = 0): void {
  while (from.length > leave) to.push(from.pop());
}

export class right {
  back: unknown[] = [];
  front: unknown[] = [];

  get size(): number {
    return this.back.length + this.front.length;
  }

  enqueue(item: unknown): void {
    (this.size === 0 ? this.front : this.back).push(item);
  }

  dequeue(): unknown {
    if (this.size === 0) throw new Error('Empty.');
    const item = this.front.pop();
    if (this.front.length === 0) pour(this.back, this.front);
    return item;
  }
}

export class offByOne extends right {
  override dequeue(): unknown {
    if (this.front.length <= 1) pour(this.back, this.front);
    return super.dequeue();
  }
}

export class constant extends right {
  override dequeue(): unknown {
    return 'clip';
  }
}

export class tooSlow extends right {
  override enqueue(item: unknown): void {
    pour(this.front, this.back);
    this.back.push(item);
    pour(this.back, this.front);
  }
}

export class tooSlowToCount extends right {
  override enqueue(item: unknown): void {
    this.back.push(item);
  }

  override dequeue(): unknown {
    if (this.front.length === 0) pour(this.back, this.front);
    if (this.front.length === 0) throw new Error('Empty.');
    return this.front.pop();
  }

  override get size(): number {
    return [...this.back, ...this.front].length;
  }
}
