import { isArrayLike, isObject } from './fields.ts';
import { preview } from './preview.ts';

export interface Source {
  /** Statements that build the objects which are shared or on a cycle. */
  setup: string[];
  expressions: string[];
}

function partsOf(value: object): unknown[] {
  if (value instanceof Map) return [...value].flat();
  return value instanceof Set ? [...value] : Object.values(value);
}

function sharedAmong(values: unknown[], spellings: Spellings): Map<object, string> {
  const seen = new Set<object>();
  const shared = new Map<object, string>();
  const pending = [...values];
  for (const value of pending) {
    if (!isObject(value) || spellings.has(value)) continue;
    if (!seen.has(value)) pending.push(...partsOf(value));
    else if (!shared.has(value)) shared.set(value, `shared${shared.size + 1}`);
    seen.add(value);
  }
  return shared;
}

/** Code for values that no literal can spell, and the names of prototypes. */
export type Spellings = Map<unknown, string>;

/** Code that rebuilds small values. */
export function sourceOf(values: unknown[], spellings: Spellings = new Map()): Source {
  const shared = sharedAmong(values, spellings);
  const inherited = (value: object): string[] => {
    const prototype = spellings.get(Object.getPrototypeOf(value));
    return prototype ? [`__proto__: ${prototype}`] : [];
  };
  const write = (value: unknown): string => {
    if (typeof value === 'function' || spellings.has(value)) return spellings.get(value) ?? String(value);
    return isObject(value) ? (shared.get(value) ?? literal(value)) : preview(value, Infinity);
  };
  const literal = (value: object): string => {
    if (value instanceof Date) return `new Date('${value.toJSON()}')`;
    if (value instanceof Map) return `new Map(${write([...value])})`;
    if (value instanceof Set) return `new Set(${write([...value])})`;
    if (Array.isArray(value)) {
      // A hole stays a hole, and one at the end needs a comma of its own.
      const endsInHole = value.length > 0 && !(value.length - 1 in value);
      return `[${value.map(write).join(', ')}${endsInHole ? ',' : ''}]`;
    }
    if (isArrayLike(value)) return `${value.constructor.name}.from(${write([...value])})`;
    const fields = Object.entries(value).map(([key, each]) => {
      const isName = /^[a-z]\w*$/i.test(key);
      return `${isName ? key : `[${write(key)}]`}: ${write(each)}`;
    });
    return `{ ${[...inherited(value), ...fields].join(', ')} }`;
  };
  const canFillLater = (value: object): boolean => Array.isArray(value) || !(Symbol.iterator in value);
  const setup = [...shared].map(([value, name]) => {
    const empty = Array.isArray(value) ? '[]' : `{${inherited(value)}}`;
    return `const ${name} = ${canFillLater(value) ? empty : literal(value)};`;
  });
  for (const [value, name] of shared) {
    if (canFillLater(value)) setup.push(`Object.assign(${name}, ${literal(value)});`);
  }
  return { setup, expressions: values.map(write) };
}
