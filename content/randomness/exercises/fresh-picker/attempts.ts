export class right {
  words: string[] = [];
  places = new Map<string, number>();
  previous = '';

  add(word: string): void {
    if (!this.places.has(word))
      this.places.set(word, this.words.push(word) - 1);
  }

  delete(word: string): void {
    const place = this.places.get(word) ?? -1;
    if (!this.places.delete(word)) return;
    const last = this.words.pop() ?? '';
    if (last === word) return;
    this.words[place] = last;
    this.places.set(last, place);
  }

  pick(draw: number): string {
    if (this.words.length === 0) throw new Error('Empty.');
    if (this.words.length === 1) return (this.previous = this.words[0]);
    return (this.previous = this.choose(draw));
  }

  choose(draw: number): string {
    const skip = this.places.get(this.previous) ?? Infinity;
    const at = Math.floor(draw * (this.words.length - Number(skip < Infinity)));
    return this.words[at < skip ? at : at + 1];
  }
}

export class offByOne extends right {
  override choose(draw: number): string {
    const skip = this.places.get(this.previous) ?? Infinity;
    const at = Math.floor(draw * (this.words.length - Number(skip < Infinity)));
    return this.words[at <= skip ? at : at + 1];
  }
}

export class constant extends right {
  override choose(): string {
    return 'mar';
  }
}

export class tooSlow extends right {
  override choose(draw: number): string {
    const others = this.words.filter((word) => word !== this.previous);
    return others[Math.floor(draw * others.length)];
  }
}
