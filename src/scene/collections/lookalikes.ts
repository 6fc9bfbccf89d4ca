// Text is drawn without its quotes, unless that would pass it off as another value of the same collection.
import { entriesIn } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';

const LOOKS: [type: string, text: RegExp][] = [
  ['number', /^(-?(\d+(\.\d+)?(e[-+]\d+)?|Infinity|∞)|NaN)$/],
  ['bigint', /^-?\d+n$/],
  ['boolean', /^(true|false)$/],
  ['null', /^null$/],
  ['undefined', /^undefined$/],
];

function isMixed(values: Stored[]): boolean {
  const texts = [...new Set(values.filter((value) => typeof value === 'string'))];
  if (texts.length === 0) return false;
  const types = new Set<string>(values.map((value) => (value === null ? 'null' : typeof value)));
  return LOOKS.some(([type, look]) => types.has(type) && texts.some((text) => look.test(text)));
}

/** Keys are only mistaken for keys, and values for values. */
export function hasLookalikes(snapshots: Snapshot[]): boolean {
  const keys = snapshots.flatMap((each) => (each.kind === 'map' ? entriesIn(each).map(([key]) => key) : []));
  const values = snapshots.flatMap((each) =>
    each.kind === 'map' ? entriesIn(each).map(([, value]) => value) : each.values,
  );
  return isMixed(keys) || isMixed(values);
}
