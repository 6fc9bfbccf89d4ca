import type { Random } from '../random.ts';

/** Long enough that a list's later items tell it from a pair or a triple. */
const LENGTH = 5;
/** Lists, trees and nested arrays end here. */
export const DEEPEST = 4;
const SAMPLE_TEXT = 'ab ba';
const KEYED = new Set(['get', 'set', 'has', 'add', 'delete', 'keys', 'values', 'entries']);
const NUMERIC = new Set(['toFixed', 'toPrecision', 'getTime', 'getFullYear', 'toISOString']);

// Taken before built-ins are watched: charging for it would read the value's length.
const { set: setProperty } = Reflect;
const spies = new WeakMap<object, Spy>();
const spyOf = (value: unknown): Spy | undefined => spies.get(value as object);

/** What the spies of one trial share. */
export interface Stage {
  random: Random;
  /** How many loop turns and calls the code has made. */
  progress(): number;
  /** The spy that last became a property name. The next read may be by it. */
  lastKey?: Spy;
}

/** Stands in for a value of any shape, and notes what the code does with it. */
export class Spy {
  readonly value: unknown;
  readonly depth: number;
  /** By index. */
  readonly items: Spy[] = [];
  /** What `get` returned. */
  readonly entries: Spy[] = [];
  readonly fields = new Map<string, Spy>();
  readonly methods = new Set<string>();
  /** The collections that it was used to look something up in. */
  readonly indexes = new Set<Spy>();
  /** How many arguments it was called with, if it was. */
  arity: number | undefined;
  isKey = false;
  isNumber = false;
  /** It was compared or computed with in a way that text seldom is, and a list never. */
  isOrdered = false;
  /** Its length was read, or it was looped over. */
  isWhole = false;
  isIterated = false;
  isEnumerated = false;
  isWritten = false;
  readonly #stage: Stage;
  readonly #number: number;

  constructor(stage: Stage, depth = 0, isCallable = false, number = stage.random.integer(0, LENGTH - 1)) {
    this.#stage = stage;
    this.depth = depth;
    this.#number = number;
    const pending = Symbol();
    const target = isCallable ? (): void => {} : new Array(LENGTH).fill(pending);
    this.value = new Proxy(target, {
      get: (own, key) => {
        if (typeof key === 'symbol') return this.#special(key);
        if (/^-?\d+$/.test(key)) this.#noteLookup();
        if (key === 'length') this.isWhole = true;
        const held: unknown = Object.hasOwn(own, key) ? Reflect.get(own, key) : this.#member(key);
        return held === pending ? this.#item(Number(key)) : held;
      },
      set: (own, key, value) => {
        this.isWritten ||= typeof key === 'string' && /^\d+$/.test(key);
        return setProperty(own, key, value);
      },
      ownKeys: (own) => {
        this.isEnumerated = true;
        return Reflect.ownKeys(own);
      },
      apply: (_own, _receiver, args) => {
        this.arity = args.length;
        return stage.random.integer(-1, 1);
      },
    });
    spies.set(this.value as object, this);
  }

  #child(): Spy {
    return new Spy(this.#stage, this.depth + 1);
  }

  #item(index: number): unknown {
    return this.depth >= DEEPEST ? index : (this.items[index] ??= this.#child()).value;
  }

  #noteLookup(): void {
    this.#stage.lastKey?.indexes.add(this);
    this.#stage.lastKey = undefined;
  }

  #special(key: symbol): unknown {
    if (key === Symbol.iterator) return () => this.#iterate();
    if (key !== Symbol.toPrimitive) return undefined;
    return (hint: string) => {
      if (hint === 'string') this.isKey = true;
      else this.isNumber = true;
      this.isOrdered ||= hint === 'number';
      this.#stage.lastKey = hint === 'string' ? this : undefined;
      return this.#number;
    };
  }

  *#iterate(): Generator {
    this.isIterated = true;
    const start = this.#stage.progress();
    try {
      for (let index = 0; index < LENGTH; index++) yield this.#item(index);
      this.isWhole = true;
    } finally {
      // A loop may leave early too, but only destructuring takes no step.
      this.isWhole ||= this.#stage.progress() > start;
    }
  }

  #member(name: string): unknown {
    if (/^(-?\d|NaN$|undefined$|then$|toJSON$)/.test(name)) return undefined;
    if (name === 'constructor') return Array;
    if (name in Object.prototype)
      return name.endsWith('String') ? () => `${this.#number}` : Reflect.get({}, name);
    // `left`, `link` and `sub` are among the old methods of text.
    const owners = [
      Array.prototype,
      ...(/^(link|sub|big|small|fixed|anchor)$/.test(name) ? [] : [String.prototype]),
    ];
    const owner = owners.find((each) => name in each);
    if (!owner && !KEYED.has(name) && !NUMERIC.has(name)) {
      if (this.depth >= DEEPEST) return null;
      if (!this.fields.has(name)) this.fields.set(name, this.#child());
      return this.fields.get(name)?.value;
    }
    return (...args: unknown[]): unknown => {
      this.methods.add(name);
      this.isIterated ||= name === 'forEach' || name === 'map';
      if (owner)
        return Reflect.apply(
          Reflect.get(owner, name),
          owner === Array.prototype ? this.value : SAMPLE_TEXT,
          args,
        );
      spyOf(args[0])?.indexes.add(this);
      return name === 'get'
        ? this.#entry()
        : name === 'has'
          ? this.#stage.random.next() < 0.3
          : `${this.#number}`;
    };
  }

  #entry(): unknown {
    if (this.depth >= DEEPEST) return undefined;
    return (this.entries[this.#stage.random.integer(0, 2)] ??= this.#child()).value;
  }
}

/** A map takes an object as its key without touching it, so maps are watched while `work` runs. */
export function watchingKeys<T>(work: () => T): T {
  const methods = [Map, Set].flatMap(({ prototype }) =>
    ['get', 'set', 'has', 'add'].flatMap((name) =>
      name in prototype ? { prototype, name, original: Reflect.get(prototype, name) } : [],
    ),
  );
  for (const { prototype, name, original } of methods) {
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]): unknown {
      const spy = spyOf(args[0]);
      if (spy) spy.isKey = true;
      return Reflect.apply(original, this, args);
    });
  }
  try {
    return work();
  } finally {
    for (const { prototype, name, original } of methods) Reflect.set(prototype, name, original);
  }
}
