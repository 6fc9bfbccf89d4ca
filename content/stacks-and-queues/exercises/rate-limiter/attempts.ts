export class right {
  times: number[] = [];
  limit: number;
  period: number;

  constructor(limit: number, period: number) {
    this.limit = limit;
    this.period = period;
  }

  allow(time: number): boolean {
    if ((this.times.at(-this.limit) ?? -Infinity) + this.period > time)
      return false;
    this.times.push(time);
    return true;
  }
}

export class offByOne extends right {
  constructor(limit: number, period: number) {
    super(limit, period + 1);
  }
}

export class constant {
  allow(): boolean {
    return true;
  }
}

export class tooSlow extends right {
  override allow(time: number): boolean {
    this.times = this.times.filter((each) => each + this.period > time);
    return super.allow(time);
  }
}

export class tooSlowWhenFull extends right {
  override allow(time: number): boolean {
    if (this.times.length >= this.limit)
      this.times = this.times.filter((each) => each + this.period > time);
    return super.allow(time);
  }
}
