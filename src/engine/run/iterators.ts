import { inspect } from 'node-inspect-extracted';

type Collection = Map<unknown, unknown> & Set<unknown>;
type Start = (this: Collection) => Iterator<unknown>;
type Options = Parameters<typeof inspect>[1] & { breakLength: number; maxArrayLength: number };

interface Rest {
  items: unknown[];
  arePairs: boolean;
}

const PEEK = Symbol('peek');
/** Node keeps this much of a line free for what stands around a value. */
const MARGIN = 10;

/**
 * Only an engine can see what an iterator has left, so these methods of Map and Set are made to give one that
 * can be printed. That is a little slower, so it is done only for those whose result a program keeps.
 */
export function makeIteratorsPrintable(methods: Iterable<string>): void {
  for (const method of methods) {
    const key = method === 'iterator' ? Symbol.iterator : method;
    for (const kind of [Map, Set]) {
      const start: Start = Reflect.get(kind.prototype, key);
      const givesEntries = method === 'entries' || (method === 'iterator' && kind === Map);
      const Printable = printableOf(start, `[${kind.name} ${givesEntries ? 'Entries' : 'Iterator'}]`);
      Object.setPrototypeOf(
        Printable.prototype,
        Object.getPrototypeOf(start.call(Reflect.construct(kind, []))),
      );
      Reflect.deleteProperty(Printable.prototype, 'constructor');
      Reflect.set(kind.prototype, key, function (this: Collection) {
        return new Printable(this);
      });
    }
  }
}

function printableOf(start: Start, label: string): new (source: Collection) => Iterator<unknown> {
  // Not `apply`, which a counted job charges for.
  const begin = Function.prototype.call.bind(start) as (source: Collection) => Iterator<unknown>;
  return class {
    readonly #source: Collection;
    #inner: Iterator<unknown>;
    #isDone = false;

    constructor(source: Collection) {
      this.#source = source;
      this.#inner = begin(source);
    }

    next(): IteratorResult<unknown> {
      const step = this.#inner.next();
      if (step.done) this.#isDone = true;
      return step;
    }

    /** Uses up the inner iterator, and brings a new one to where that was. */
    [PEEK](): Rest {
      const items: unknown[] = [];
      if (!this.#isDone) {
        for (let step = this.#inner.next(); !step.done; step = this.#inner.next()) items.push(step.value);
        this.#inner = begin(this.#source);
        for (let passed = this.#source.size - items.length; passed > 0; passed--) this.#inner.next();
      }
      return { items, arePairs: label.includes('Entries') };
    }

    [Symbol.for('nodejs.util.inspect.custom')](depth: number | null, options: Options): string {
      if (depth !== null && depth < 0) return `[Object ${label.replace('Entries', 'Iterator')}]`;
      return listed(label, this[PEEK]().items, { ...options, depth: depth === null ? null : depth - 1 });
    }
  };
}

/** What a map, a set or a printable iterator has yet to give. */
export function restOf(value: object): Rest | undefined {
  if (value instanceof Map || value instanceof Set)
    return { items: [...value], arePairs: value instanceof Map };
  return (value as { [PEEK]?(): Rest })[PEEK]?.();
}

function listed(label: string, items: unknown[], options: Options): string {
  const texts = items.slice(0, options.maxArrayLength).map((item) => inspect(item, options));
  const more = items.length - texts.length;
  if (more > 0) texts.push(`... ${more} more item${more > 1 ? 's' : ''}`);
  const line = `${label} { ${texts.join(', ')} }`;
  // The same sum as Node's, which counts two characters for each comma and none for the last brace.
  const fits =
    line.length - (texts.length > 0 ? 1 : 3) + MARGIN <= options.breakLength && !line.includes('\n');
  return fits ? line : `${label} {\n${texts.join(',\n').replace(/^/gm, '  ')}\n}`;
}
