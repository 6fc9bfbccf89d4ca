export class right {
  items: number[] = [];
  records: number[] = [];

  get size(): number {
    return this.items.length;
  }

  isRecord(item: number): boolean {
    return item <= this.minimum();
  }

  push(item: number): void {
    if (this.size === 0 || this.isRecord(item)) this.records.push(item);
    this.items.push(item);
  }

  pop(): number | undefined {
    if (this.minimum() === this.items.at(-1)) this.records.pop();
    return this.items.pop();
  }

  minimum(): number {
    if (this.size === 0) throw new Error('Empty.');
    return this.records[this.records.length - 1];
  }
}

export class offByOne extends right {
  override isRecord(item: number): boolean {
    return item < this.minimum();
  }
}

export class constant extends right {
  override minimum(): number {
    return 2;
  }
}

export class tooSlow extends right {
  override minimum(): number {
    return this.items.reduce((a, b) => Math.min(a, b));
  }
}

export class tooSlowKeptInOrder extends right {
  override push(item: number): void {
    const larger = this.records.findLastIndex((each) => each >= item);
    this.records.splice(larger + 1, 0, item);
    this.items.push(item);
  }

  override pop(): number {
    if (this.size === 0) throw new Error('Empty.');
    const [item] = this.items.splice(-1);
    this.records.splice(this.records.lastIndexOf(item), 1);
    return item;
  }
}
