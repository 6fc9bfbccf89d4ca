export class right {
  before: string[] = [];
  after: string[] = [];
  type(character: string): void {
    this.before.push(character);
  }
  backspace(): void {
    this.before.pop();
  }
  left(): void {
    if (this.before.length > 0) this.after.push(this.before.pop() as string);
  }
  right(): void {
    if (this.after.length > 0) this.before.push(this.after.pop() as string);
  }
  text(): string {
    return this.before.join('') + this.after.toReversed().join('');
  }
}

export class offByOne extends right {
  override left(): void {
    if (this.before.length > 1) super.left();
  }
}

export class constant extends right {
  override text(): string {
    return 'cat';
  }
}

export class tooSlow {
  characters: string[] = [];
  cursor = 0;
  type(character: string): void {
    this.characters.splice(this.cursor++, 0, character);
  }
  backspace(): void {
    if (this.cursor > 0) this.characters.splice(--this.cursor, 1);
  }
  left(): void {
    if (this.cursor > 0) this.cursor--;
  }
  right(): void {
    if (this.cursor < this.characters.length) this.cursor++;
  }
  text(): string {
    return this.characters.join('');
  }
}

export class tooSlowMovingRight extends right {
  override right(): void {
    this.before = this.before.concat(this.after.splice(-1));
  }
}
