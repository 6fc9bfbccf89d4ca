export class right {
  counts = new Map<string, number>();
  add(word: string): void {
    for (let end = 0; end <= word.length; end++) {
      const prefix = word.slice(0, end);
      this.counts.set(prefix, (this.counts.get(prefix) ?? 0) + 1);
    }
  }
  count(prefix: string): number {
    return this.counts.get(prefix) ?? 0;
  }
}

export class offByOne extends right {
  override add(word: string): void {
    super.add(word.slice(0, -1));
  }
}

export class constant extends right {
  override count(): number {
    return 2;
  }
}

export class tooSlow {
  words: string[] = [];
  add(word: string): void {
    this.words.push(word);
  }
  count(prefix: string): number {
    return this.words.filter((word) => word.startsWith(prefix)).length;
  }
}
