import { COMMON_ITEM, wholeFamilies } from '../inputs/numbers.ts';
import { mapOptions, onlyIf, type Options } from '../inputs/options.ts';
import { isGrid, type Scalar, type Shape } from '../inputs/shape.ts';
import type { Choice } from '../measure/report.ts';
import { preview } from '../values/preview.ts';
import type { Anchor, Context } from './context.ts';

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const MOST_LITERALS = 3;

function mentionedOptions(
  type: 'number' | 'string',
  shape: Partial<Scalar>,
  { literals }: Context,
): Options<unknown> {
  const isNew = (each: unknown): boolean => typeof each === type && ![-1, 0, 1, 2].includes(each as number);
  const values = [
    ...(shape.seen ?? []).filter(isNew).slice(0, 1),
    ...literals.filter(isNew).slice(0, MOST_LITERALS),
  ];
  return Object.fromEntries(values.map((value) => [`always ${preview(value)}`, () => value]));
}

const CONSTANTS: Options<number> = { 'always 0': () => 0, 'always 1': () => 1, 'always 2': () => 2 };

/** Whether some of a choice's options make an argument that does not grow. */
export const variesSize = ({ options }: Choice): boolean =>
  ['always 2', 'small', 'empty'].some((option) => options.includes(option));

/** `place` counts the earlier arguments of this sort, since the first vertex is usually a start and the next a goal. */
export function vertexOptions({ items }: Anchor, place: number): Options<unknown> {
  const ends = Object.entries({ 'the first vertex': () => items[0], 'the last vertex': () => items.at(-1) });
  return {
    ...Object.fromEntries(place % 2 ? ends.reverse() : ends),
    'a middle vertex': () => items[items.length >> 1],
  };
}

/** By value and not by place, so that a number which the code takes for an amount is steady. */
function memberOptions({ items }: Anchor): Options<unknown> {
  const ranked = (): Float64Array => Float64Array.from(items as number[]).sort();
  return {
    [COMMON_ITEM]: () => ranked()[items.length >> 1],
    'the smallest item': () => ranked()[0],
    'the largest item': () => ranked().at(-1),
  };
}

/** A number on its own, or in each part that it could play beside a collection. */
export function numberOptions(
  name: string,
  shape: Partial<Scalar>,
  anchor: Anchor | undefined,
  place: number,
  count: number,
  context: Context,
): Options<unknown> {
  const size = (): number => context.sizeOf(name);
  const mentioned = {
    ...mentionedOptions('number', shape, context),
    ...onlyIf(shape.mayBeNegative, { 'minus n': () => -size() }),
  };
  if (shape.isFraction) return { 'a small fraction': () => 1 / size(), ...mentioned };
  const half = { 'half of n': () => size() >> 1 };
  if (!anchor) {
    const whole = Object.fromEntries(
      Object.keys(wholeFamilies(2)).map((family) => [family, () => wholeFamilies(size())[family]()]),
    );
    const golden = { 'n divided by the golden ratio': () => Math.round(size() / GOLDEN_RATIO) };
    return {
      ...whole,
      ...onlyIf(count > 1, { ...half, ...golden, ...CONSTANTS }),
      ...onlyIf(count > 1 || shape.mayBeNegative, mentioned),
    };
  }
  const { length } = anchor.items;
  const holdsNumbers = typeof anchor.items[0] === 'number';
  if (anchor.isGraph) {
    const counted = { 'the number of vertices': () => length };
    if (shape.isCount) return counted;
    const needsCount = Array.isArray(anchor.value) && anchor.value.length !== length;
    const vertices = onlyIf(holdsNumbers, vertexOptions(anchor, needsCount ? place - 1 : place));
    return {
      ...onlyIf(needsCount && place === 0, counted),
      ...vertices,
      ...counted,
      'always 2': () => 2,
      ...mentioned,
    };
  }
  const targets = onlyIf(holdsNumbers, {
    'above every item': () => 4 * (shape.isTarget ? length : size()) + 1,
    'below every item': () => -length,
    ...onlyIf(shape.isTarget !== false, memberOptions(anchor)),
  });
  if (shape.isTarget && holdsNumbers) return targets;
  const lastIndex = { 'the last index': () => length - 1 };
  const options: Options<unknown> = {
    ...onlyIf(isGrid(anchor.shape), lastIndex),
    'the size n': size,
    ...lastIndex,
    ...half,
    ...CONSTANTS,
    ...targets,
    ...mentioned,
  };
  return Object.fromEntries(Object.entries(options).filter(([role]) => !shape.unfit?.includes(role)));
}

/** Text that names something in the anchor, or sets a mode. It does not grow. */
export function nameOptions(
  shape: Partial<Scalar>,
  anchor: Anchor | undefined,
  place: number,
  context: Context,
): Options<unknown> {
  const holdsText = typeof anchor?.items[0] === 'string';
  const mentioned = mentionedOptions('string', shape, context);
  if (!anchor || !holdsText) return { ...mentioned, ...onlyIf(shape.isCharacter, { 'a letter': () => 'z' }) };
  if (anchor.isGraph) return vertexOptions(anchor, place);
  const noun = anchor.shape.kind === 'text' || shape.isCharacter ? 'character' : 'word';
  return {
    [`a ${noun} that is not there`]: () => (noun === 'word' ? 'zzzz' : '~'),
    [`the first ${noun}`]: () => anchor.items[0],
    [`the last ${noun}`]: () => anchor.items.at(-1),
    ...mentioned,
  };
}

const UNARY: Record<string, (value: unknown) => unknown> = {
  '(x) => x': (x) => x,
  '() => false': () => false,
  '() => true': () => true,
};
const ORDERS: Record<string, (a: number, b: number) => unknown> = {
  '(a, b) => (a < b ? -1 : a > b ? 1 : 0)': (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  '(a, b) => (a < b ? 1 : a > b ? -1 : 0)': (a, b) => (a < b ? 1 : a > b ? -1 : 0),
};
const RELATIONS: typeof ORDERS = {
  '(a, b) => a < b': (a, b) => a < b,
  '(a, b) => a === b': (a, b) => a === b,
};

/** Each is named by its own source. */
export function callbackOptions(
  { arity, returns }: Shape & { kind: 'callback' },
  context: Context,
): Options<unknown> {
  const isTest = returns.kind === 'boolean';
  const stock =
    arity < 2
      ? UNARY
      : isTest
        ? { ...RELATIONS, ...UNARY }
        : returns.kind === 'number'
          ? ORDERS
          : { ...ORDERS, ...UNARY };
  const sources = Object.fromEntries(Object.keys(stock).map((source) => [source, () => source]));
  return mapOptions(sources, (source) => {
    const callback = (a: number, b: number): unknown => (context.tick(), stock[source](a, b));
    context.spellings.set(callback, source);
    return callback;
  });
}
