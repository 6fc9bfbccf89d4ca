import type { Families } from '../inputs/families.ts';
import { filled } from '../inputs/options.ts';
import type { Literal, Shape } from '../inputs/shape.ts';
import { wordAt } from '../inputs/texts.ts';
import type { Spellings } from '../values/source.ts';

/** The first collection among some arguments. The others are made to suit it. */
export interface Anchor {
  name: string;
  shape: Shape;
  value: unknown;
  /** What a target could be: items, characters, keys, vertices or nodes' values. */
  items: unknown[];
  /** Set for a graph, or a structure whose keys may be vertices. */
  isGraph?: boolean;
  /** Of a list or a tree, from the root down. */
  nodes?: object[];
}

/** A value, and what an anchor needs to know of it. */
export type Made = Omit<Anchor, 'name' | 'shape'>;

/** What making one input needs. */
export interface Context {
  families: Families;
  literals: Literal[];
  spellings: Spellings;
  /** By rank, so that one vertex is one object. */
  vertices: Map<number, unknown>;
  /** The size of one argument or side: n, unless that one is grown alone. */
  sizeOf(dimension: string): number;
  prototypeOf(className: string | undefined): object;
  instanceOf(className: string, size: number): Made;
  /** Counts a step for a callback that the engine wrote. */
  tick(): void;
}

const SMALL = 2;
const DAY = 86_400_000;

/** A tuple or a record, from its parts. */
export function assemble(
  shape: Shape,
  context: Context,
  partOf: (part: Shape, key: string | number) => unknown,
): object {
  const whole = shape.kind === 'record' ? Object.create(context.prototypeOf(shape.className)) : [];
  const parts = (
    shape.kind === 'record' ? shape.fields : shape.kind === 'tuple' ? shape.parts : []
  ) as Record<string, Shape>;
  for (const name in parts) {
    const key = shape.kind === 'record' ? name : Number(name);
    const value = partOf(parts[name], key);
    if (key in whole)
      Object.defineProperty(whole, key, { value, writable: true, enumerable: true, configurable: true });
    else whole[key] = value;
  }
  return whole;
}

export function mapOf(entries: [unknown, unknown][], isObject?: boolean): object {
  return isObject ? Object.fromEntries(entries) : new Map(entries);
}

/** A value of fixed size that stands for a whole number, so that order and repeats carry over. */
export function itemFor(shape: Shape, rank: number, context: Context): unknown {
  const place = Math.abs(Math.floor(rank));
  const few = (of: Shape): unknown[] => filled(SMALL, (index) => itemFor(of, rank + index, context));
  switch (shape.kind) {
    case 'text':
      return shape.isCharacter && !shape.isVertex ? wordAt(place)[2] : wordAt(place);
    case 'bigint':
      return BigInt(Math.floor(rank));
    case 'date':
      return new Date(rank * DAY);
    case 'boolean':
      return place % 2 === 0;
    case 'oneOf':
      return shape.values[place % shape.values.length];
    case 'array':
    case 'nested':
      return few(shape.of);
    case 'set':
      return new Set(few(shape.of));
    case 'map':
      return mapOf(
        few(shape.key).map((key) => [key, itemFor(shape.value, rank, context)]),
        shape.isObject,
      );
    case 'record':
      if (!shape.isVertex) return assemble(shape, context, (part) => itemFor(part, rank, context));
      if (!context.vertices.has(rank))
        context.vertices.set(rank, itemFor({ ...shape, isVertex: false }, rank, context));
      return context.vertices.get(rank);
    case 'tuple':
      return assemble(shape, context, (part) => itemFor(part, rank, context));
    case 'self':
      return null;
    case 'instance':
      return context.instanceOf(shape.className, SMALL).value;
    case 'callback':
      return () => rank;
    default:
      return rank;
  }
}
