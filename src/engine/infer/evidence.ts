import { UNKNOWN, type Literal, type Shape } from '../inputs/shape.ts';
import { isArrayLike, isObject } from '../values/fields.ts';
import type { Spy } from './spy.ts';

/** All that is known of one argument, or of one part of it. */
export interface Evidence {
  declared: Shape;
  /** From the file's own calls. None is null or undefined. */
  values: unknown[];
  spies: Spy[];
}

/** What is known of the file as a whole. */
export interface Setting {
  literals: Literal[];
  /** The classes that only their own methods can fill. */
  structures: string[];
}

/** Enough to show a pattern. */
const MOST_VALUES = 400;

/** What it holds cannot be seen without using it up. */
const isIterator = (value: unknown): boolean =>
  isObject(value) && Symbol.iterator in value && 'next' in value;

export function evidenceOf(
  declared: Shape | undefined,
  values: unknown[],
  spies: (Spy | undefined)[],
): Evidence {
  return {
    declared: declared ?? UNKNOWN,
    values: values
      .filter((value) => value !== null && value !== undefined && !isIterator(value))
      .slice(0, MOST_VALUES),
    spies: spies.filter((spy) => spy !== undefined),
  };
}

export function entriesOf(value: unknown): [unknown, unknown][] {
  return value instanceof Map ? [...value] : isObject(value) ? Object.entries(value) : [];
}

export const itemsOf = (value: unknown): unknown[] =>
  isArrayLike(value) || value instanceof Set ? [...value] : entriesOf(value).map(([, item]) => item);

/** The items of a list or a set, or the values of a map. */
export function contentsOf({ declared, values, spies }: Evidence): Evidence {
  const inner = 'of' in declared ? declared.of : declared.kind === 'map' ? declared.value : undefined;
  return evidenceOf(
    inner,
    values.flatMap(itemsOf),
    spies.flatMap(({ items, entries }) => [...items, ...entries]),
  );
}

/** One place of a tuple, or one field of a record. */
export function partOf({ declared, values, spies }: Evidence, key: number | string): Evidence {
  const given = values.map((value) => (isObject(value) ? Reflect.get(value, key) : undefined));
  if (typeof key === 'string') {
    const field = declared.kind === 'record' ? declared.fields[key] : undefined;
    return evidenceOf(
      field,
      given,
      spies.map(({ fields }) => fields.get(key)),
    );
  }
  const part =
    declared.kind === 'tuple' ? declared.parts[key] : declared.kind === 'array' ? declared.of : undefined;
  return evidenceOf(
    part,
    given,
    spies.map(({ items }) => items[key]),
  );
}

export const uses = ({ spies }: Evidence, methods: RegExp): boolean =>
  spies.some((spy) => [...spy.methods].some((name) => methods.test(name)));

export const charactersAmong = (literals: Literal[]): string[] =>
  literals.filter((each): each is string => typeof each === 'string' && each.length === 1);
