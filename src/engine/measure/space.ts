import type { Frame } from '../runtime/frame.ts';
import { longWordsOf, eachField, isArrayLike, isObject, lengthInWords, sizeOf } from '../values/fields.ts';
import { UnwatchedMap } from '../values/unwatched-map.ts';

/** Cells by object, or by text: equal strings are taken to be one string. */
export type Census = Map<unknown, number>;

/** Shorter text fits in the cell that refers to it. */
const LONG_TEXT = 2;

/** Everything that the frames can reach, with its size in cells. */
export function takeCensus(frames: Iterable<Frame>, alsoHeld: unknown[] = []): Census {
  const census: Census = new UnwatchedMap();
  const pending: object[] = [];
  const reach = (value: unknown): void => {
    if (typeof value === 'string') {
      if (value.length >= LONG_TEXT && !census.has(value)) census.set(value, lengthInWords(value));
    } else if (typeof value === 'bigint') {
      if (longWordsOf(value) > 0) census.set(value, longWordsOf(value));
    } else if (isObject(value) && !census.has(value)) {
      census.set(value, 1);
      pending[pending.length] = value;
    }
  };
  const seen = new UnwatchedMap<Frame, true>();
  for (const frame of frames) {
    for (let each: Frame | undefined = frame; each && !seen.has(each); each = each.outer) {
      seen.set(each, true);
      const variables = each.variables();
      for (const name in variables) reach(variables[name]);
    }
  }
  for (const value of alsoHeld) reach(value);
  for (let next = 0; next < pending.length; next++) {
    const value = pending[next];
    let cells: number;
    if (Array.isArray(value)) {
      cells = value.length;
      // A huge length is nearly all holes: visit only what is there.
      const items = cells > 1e6 ? Object.values(value) : value;
      for (let index = 0; index < items.length; index++) {
        if (typeof items[index] !== 'number') reach(items[index]);
      }
    } else if (value instanceof Map || value instanceof Set) {
      cells = sizeOf(value);
      for (const [key, item] of value.entries()) {
        reach(key);
        reach(item);
      }
    } else if (isArrayLike(value)) {
      cells = sizeOf(value);
    } else {
      cells = eachField(value, reach);
    }
    census.set(value, 1 + cells);
  }
  return census;
}

/** Cells beyond those in `baseline`, and the work it took to count them. */
export function compareCensus(census: Census, baseline: Census): { extra: number; work: number } {
  let extra = 0;
  let work = 0;
  for (const [value, cells] of census) {
    extra += Math.max(0, cells - (baseline.get(value) ?? 0));
    work += 8 + (typeof value === 'string' ? 0 : Array.isArray(value) ? cells / 4 : cells);
  }
  return { extra, work };
}
