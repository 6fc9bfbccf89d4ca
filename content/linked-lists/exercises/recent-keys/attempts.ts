export class right {
  keys = new Set<number>();
  limit: number;
  constructor(limit: number) {
    this.limit = limit;
  }
  use(key: number): number | null {
    this.keys.delete(key);
    this.keys.add(key);
    if (this.keys.size <= this.limit) return null;
    const oldest = this.keys.values().next().value as number;
    this.keys.delete(oldest);
    return oldest;
  }
}

export class offByOne extends right {
  constructor(limit: number) {
    super(limit + 1);
  }
}

export class neverRefreshes extends right {
  override use(key: number): number | null {
    return this.keys.has(key) ? null : super.use(key);
  }
}

export class constant {
  use(): number {
    return 14;
  }
}

export class tooSlow {
  keys: number[] = [];
  limit: number;
  constructor(limit: number) {
    this.limit = limit;
  }
  use(key: number): number | null {
    const index = this.keys.indexOf(key);
    if (index >= 0) this.keys.splice(index, 1);
    this.keys.push(key);
    return this.keys.length > this.limit ? (this.keys.shift() ?? null) : null;
  }
}

export class tooSlowListingKeys {
  keys: Record<string, number> = {};
  room: number;
  constructor(limit: number) {
    this.room = limit;
  }
  use(key: number): number | null {
    const name = `key ${key}`;
    if (!(name in this.keys)) this.room--;
    Reflect.deleteProperty(this.keys, name);
    this.keys[name] = key;
    if (this.room >= 0) return null;
    this.room++;
    for (const first in this.keys) {
      const oldest = this.keys[first];
      Reflect.deleteProperty(this.keys, first);
      return oldest;
    }
    return null;
  }
}
