import { filled, mapOptions, onlyIf, type Options } from '../inputs/options.ts';
import {
  graphFormOf,
  isGrid,
  isLinked,
  isVertex,
  partsOf,
  type ArrayShape,
  type MapShape,
  type Shape,
} from '../inputs/shape.ts';
import { copyOf } from '../values/copy.ts';
import { sizeOf } from '../values/fields.ts';
import { preview } from '../values/preview.ts';
import { itemOptions, makeGrid } from './collections.ts';
import { assemble, itemFor, mapOf, type Anchor, type Context, type Made } from './context.ts';
import { makeGraph } from './graphs.ts';
import { linkedFormOf, makeLinked, makeNested } from './nodes.ts';
import { callbackOptions, nameOptions, numberOptions, vertexOptions } from './scalars.ts';
import { makeRows } from './tables.ts';
import { textOptions } from './texts.ts';

/** One argument to make. */
export interface Slot {
  name: string;
  shape: Shape;
  isOptional?: boolean;
  /** The largest value that the file's own calls pass. */
  example?: unknown;
  /** The function that the file's own call passes, and its source if that is known. */
  given?: { callback: unknown; source?: string };
}

const SHORT = 3;

/** A record or a tuple that only bundles arguments, such as `{ items, target }`. */
const isBundle = (shape: Shape): boolean => partsOf(shape).length > 0 && !isLinked(shape) && !isVertex(shape);

export const leavesOf = (slots: Slot[]): Slot[] =>
  slots.flatMap((slot) =>
    isBundle(slot.shape)
      ? leavesOf(partsOf(slot.shape).map(([key, shape]) => ({ name: `${slot.name}.${key}`, shape })))
      : [slot],
  );

/** Graphs are made first, then other collections, then text, since each may have to suit the last. */
function turnOf(shape: Shape): number {
  if (graphFormOf(shape)) return 0;
  if (isVertex(shape)) return 3;
  if (shape.kind === 'text') return shape.isCharacter ? 3 : 2;
  return ['array', 'set', 'map', 'record', 'nested', 'instance'].includes(shape.kind) ? 1 : 3;
}

/** All the arguments of one call. */
export function makeArguments(slots: Slot[], context: Context, given?: Anchor): unknown[] {
  const leaves = leavesOf(slots);
  const made = new Map<string, unknown>();
  const scalars = leaves.filter(({ shape }) => turnOf(shape) === 3);
  const places = { number: 0, text: 0 };
  let anchor = given;
  for (const slot of leaves.toSorted((a, b) => turnOf(a.shape) - turnOf(b.shape))) {
    const { name, shape } = slot;
    context.families.about = name;
    const namesVertex = shape.kind === 'text' && anchor?.isGraph && typeof anchor.items[0] === 'string';
    if (turnOf(shape) === 3 || namesVertex) {
      const isText =
        shape.kind === 'text' || (shape.kind === 'unknown' && typeof anchor?.items[0] === 'string');
      const place = places[isText ? 'text' : 'number']++;
      made.set(name, context.families.oneOf(scalarOptions(slot, anchor, place, scalars.length, context)));
    } else {
      const full = (): Made =>
        anchor ? makeBeside(slot, anchor, places.text, context) : makeCollection(slot, context);
      const part = isAccessory(slot, leaves) ? context.families.oneOf(accessoryOptions(slot, full)) : full();
      if (part.items.length > 0) anchor ??= { name, shape, ...part };
      made.set(name, part.value);
    }
  }
  const gather = (name: string, shape: Shape): unknown =>
    isBundle(shape)
      ? assemble(shape, context, (part, key) => gather(`${name}.${key}`, part))
      : made.get(name);
  return slots.map(({ name, shape }) => gather(name, shape));
}

/** Beside other arguments, a collection may be a memo, a table to look things up in, or room for results. */
function isAccessory(slot: Slot, leaves: Slot[]): boolean {
  const { kind } = slot.shape;
  return (
    leaves.length > 1 &&
    !graphFormOf(slot.shape) &&
    (kind === 'map' || kind === 'set' || (kind === 'array' && slot !== leaves[0]))
  );
}

function accessoryOptions({ shape, example, isOptional }: Slot, full: () => Made): Options<Made> {
  const empty = (): Made =>
    shape.kind === 'map' ? { value: mapOf([], shape.isObject), items: [] } : containing(shape, []);
  if (example === undefined) return { '': full, empty };
  if (sizeOf(example) === 0) return { empty };
  const given = { 'as in the call': () => ({ value: copyOf(example), items: [] }) };
  return { ...onlyIf(isOptional, given), '': full, empty, ...given };
}

function scalarOptions(
  { name, shape, given }: Slot,
  anchor: Anchor | undefined,
  place: number,
  count: number,
  context: Context,
): Options<unknown> {
  switch (shape.kind) {
    case 'boolean':
      return { true: () => true, false: () => false };
    case 'date':
      return {
        'an early date': () => itemFor(shape, 0, context),
        'a late date': () => itemFor(shape, context.sizeOf(name), context),
      };
    case 'oneOf':
      return Object.fromEntries(shape.values.map((value) => [preview(value), () => value]));
    case 'callback':
      if (!given) return callbackOptions(shape, context);
      if (given.source) context.spellings.set(given.callback, given.source);
      return {
        'the call’s own function': () => given.callback,
        ...onlyIf(shape.arity < 2 && shape.returns.kind !== 'number', callbackOptions(shape, context)),
      };
    case 'text':
      return nameOptions(shape, anchor, place, context);
    case 'record':
      return anchor?.isGraph ? vertexOptions(anchor, place) : { '': () => itemFor(shape, 0, context) };
    case 'bigint': {
      const options = Object.entries(numberOptions(name, {}, anchor, place, count, context));
      return Object.fromEntries(
        options.map(([role, make]) => [role, () => BigInt(Math.floor(Number(make())))]),
      );
    }
    case 'number':
      return numberOptions(name, shape, anchor, place, count, context);
    default:
      return {
        ...nameOptions({}, anchor, place, context),
        ...numberOptions(name, {}, anchor, place, count, context),
      };
  }
}

function asList(shape: Shape): ArrayShape | undefined {
  if (shape.kind === 'set') return { kind: 'array', of: shape.of };
  return shape.kind === 'array' ? shape : undefined;
}

function containing(shape: Shape, items: unknown[]): Made {
  const typed =
    shape.kind === 'array' && shape.typed
      ? (Reflect.get(globalThis, shape.typed) as ArrayConstructor)
      : undefined;
  return { value: shape.kind === 'set' ? new Set(items) : typed ? typed.from(items) : items, items };
}

function makeCollection({ name, shape }: Slot, context: Context, size?: number): Made {
  const { families } = context;
  if (isGrid(shape)) return makeGrid(shape as ArrayShape, context);
  const n = size ?? context.sizeOf(name);
  if (graphFormOf(shape)) return makeGraph(shape as ArrayShape | MapShape, n, context);
  if (isLinked(shape)) return makeLinked(shape, n, context);
  if (shape.kind === 'nested') return makeNested(shape, n, context);
  if (shape.kind === 'instance') return context.instanceOf(shape.className, n);
  if (shape.kind === 'text') {
    const value = families.oneOf(textOptions(shape, n, context));
    return { value, items: [...value] };
  }
  if (shape.kind === 'map') {
    const items = filled(n, (index) =>
      itemFor(shape.key.kind === 'text' ? { kind: 'text' } : shape.key, index, context),
    );
    const values = families.numbers(n).map((rank) => itemFor(shape.value, rank, context));
    return {
      value: mapOf(
        items.map((key, at) => [key, values[at]]),
        shape.isObject,
      ),
      items,
    };
  }
  const list = asList(shape);
  if (!list) return { value: itemFor(shape, n, context), items: [] };
  if (partsOf(list.of).length === 0) return containing(shape, families.oneOf(itemOptions(list, n, context)));
  const table = makeRows(list.of, n, context);
  return { ...table, value: containing(shape, table.value as unknown[]).value };
}

/** A later collection may be a family of its own, or follow from the first. */
function makeBeside(slot: Slot, anchor: Anchor, place: number, context: Context): Made {
  const { name, shape } = slot;
  const { items, nodes = [], value } = anchor;
  const just = (given: unknown): Made => ({ value: given, items: [] });
  const isAlike =
    shape.kind === anchor.shape.kind &&
    !anchor.isGraph &&
    JSON.stringify(outlineOf(shape)) === JSON.stringify(outlineOf(anchor.shape));
  const isFlat = isAlike && (shape.kind === 'text' || (shape.kind === 'array' && value === items));
  const flat = (change: (part: unknown[]) => unknown[]) => (): Made => {
    const changed = change(items.slice(0, context.sizeOf(name)));
    return just(shape.kind === 'text' ? changed.join('') : changed);
  };
  const isSorted = shape.kind === 'array' && shape.isSorted;
  const other = (item: unknown): unknown => (typeof item === 'number' ? item + 1 : item === 'b' ? 'c' : 'b');
  const isTree = isLinked(shape) && linkedFormOf(shape) !== 'list';
  const names = onlyIf(
    shape.kind === 'text' && !isAlike,
    nameOptions(shape as Shape & { kind: 'text' }, anchor, place, context),
  );
  return context.families.oneOf<Made>({
    '': () => makeCollection(slot, context),
    ...mapOptions(names, just),
    ...onlyIf(!isGrid(shape) && !anchor.isGraph, {
      'half as large': () => makeCollection(slot, context, Math.ceil(context.sizeOf(name) / 2)),
      'twice as large': () => makeCollection(slot, context, 2 * context.sizeOf(name)),
      small: () => makeCollection(slot, context, SHORT),
    }),
    ...onlyIf(isFlat, {
      [`a copy of ${anchor.name}`]: flat((part) => part),
      [`half of ${anchor.name} with its end changed`]: flat((part) => [
        ...part.slice(0, part.length >> 1),
        other(part[part.length >> 1]),
      ]),
      ...onlyIf(!isSorted, {
        [`half of ${anchor.name} with its start changed`]: flat((part) => [
          other(part[0]),
          ...part.slice(1, part.length >> 1),
        ]),
        [`${anchor.name} reversed`]: flat((part) => part.reverse()),
      }),
    }),
    ...onlyIf(isAlike && !isFlat && shape.kind !== 'instance', {
      [`a copy of ${anchor.name}`]: () => just(copyOf(value)),
    }),
    ...onlyIf(isTree && nodes.length > 0, {
      [`the deepest node of ${anchor.name}`]: () => just(nodes.at(-1)),
      [`a node near the bottom of ${anchor.name}`]: () => just(nodes.at(-2) ?? nodes[0]),
    }),
  });
}

/** The kinds that a shape is built of, without what was seen. */
function outlineOf(shape: Shape): unknown {
  const kind = shape.kind === 'unknown' ? 'number' : shape.kind;
  return 'of' in shape ? [kind, outlineOf(shape.of)] : kind;
}
