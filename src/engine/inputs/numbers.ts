import type { Random } from '../random.ts';
import { filled, mapOptions, onlyIf, type Options } from './options.ts';

export interface NumberRules {
  sorted?: boolean;
  distinct?: boolean;
  /** Without it, values run from 1 to the count, and some families have zeros or negative values. */
  least?: number;
  /** Values are spread up to this. Ignored for `distinct` ones. */
  most?: number;
}

/** The name of a target that every family holds. */
export const COMMON_ITEM = 'the median item';

export function numberFamilies(count: number, random: Random, rules: NumberRules = {}): Options<number[]> {
  const { sorted, distinct, least = 1, most = least + count - 1 } = rules;
  const [n, half] = [Math.floor(count), Math.floor(count / 2)];
  const scale = distinct ? 1 : (most - least) / Math.max(1, n - 1);
  /** A rank runs from 0 to n − 1. */
  const ranked = (rankAt: (index: number) => number) => (): number[] =>
    filled(n, (index) => least + Math.round(rankAt(index) * scale));
  const near = (offset: number): number => Math.min(least + offset, most);
  const pipe = (index: number): number => (2 * index < n ? 2 * index : 2 * (n - index) - 1);
  const rising = ranked((index) => index);
  const signed = onlyIf(rules.least === undefined, {
    'mixed signs': () => random.shuffled(filled(n, (index) => index - half)),
    'negative numbers': () => random.shuffled(filled(n, (index) => -1 - index)),
  });
  const repeating = onlyIf(!distinct, {
    'random numbers with repeats': () => random.integers(n, least, most),
    'all equal': ranked(() => half),
    [`all ${least}`]: ranked(() => 0),
    'a few values': () => filled(n, (index) => near(index % 3)),
    'a second half that repeats the first': ranked((index) => index % Math.max(1, half)),
    'half equal, half different': ranked((index) => Math.max(0, index - half)),
    ...onlyIf((rules.least ?? 0) <= 0, { 'zeros and ones': () => filled(n, (index) => index % 2) }),
  });
  if (sorted) {
    const inOrder = mapOptions({ ...repeating, ...signed }, (items) => items.sort((a, b) => a - b));
    return { 'sorted numbers': rising, ...inOrder };
  }
  return {
    'random numbers': () => random.shuffled(rising()),
    'sorted numbers': rising,
    'reversed numbers': ranked((index) => n - 1 - index),
    ...repeating,
    ...signed,
    'numbers that rise, then fall': ranked(pipe),
    'numbers that fall, then rise': ranked((index) => n - 1 - pipe(index)),
    'low and high numbers in turn': ranked((index) => (index % 2 ? n - (index + 1) / 2 : index / 2)),
    'sorted numbers, rotated': ranked((index) => (index + half) % n),
    ...onlyIf(!distinct && rules.most === undefined, {
      'sorted numbers with the last repeated': ranked((index) => Math.min(index, Math.max(0, n - 2))),
    }),
    ...onlyIf(!distinct && rules.most === undefined && (rules.least ?? 0) <= 0, {
      'numbers that count down to 0 early': () => filled(n, (index) => Math.max(0, n - 2 - index)),
      'each number the index before its own': () => filled(n, (index) => Math.max(0, index - 1)),
    }),
  };
}

function primeUpTo(n: number): number {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return primeUpTo(n - 1);
  return n;
}

/** Single numbers of about n. */
export function wholeFamilies(n: number): Options<number> {
  return {
    'a number n': () => n,
    'a prime near n': () => primeUpTo(n),
    'one less than n': () => n - 1,
  };
}

/** Pairs `[start, end]` with start < end, all from 0 to 2n. */
export function intervalFamilies(count: number, random: Random): Options<[number, number][]> {
  const n = Math.floor(count);
  const each = (at: (index: number) => [number, number]) => (): [number, number][] => filled(n, at);
  const apart = each((index) => [2 * index, 2 * index + 1]);
  return {
    'random intervals': each(() => {
      const start = random.integer(0, n);
      return [start, start + random.integer(1, n)];
    }),
    'separate intervals in order': apart,
    'separate intervals in reverse': () => apart().reverse(),
    'separate intervals, shuffled': () => random.shuffled(apart()),
    'intervals that each overlap the next': each((index) => [index, index + 2]),
    'nested intervals': each((index) => [index, 2 * n - index]),
    'intervals with one start': each((index) => [1, index + 2]),
    'one interval repeated': each(() => [1, n + 1]),
  };
}
