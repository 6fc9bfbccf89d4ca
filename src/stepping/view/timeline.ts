import type { Stored, Trace } from '../../engine/trace/trace.ts';
import { birthOf, hasParts, isSameStored, refOf, stateAt } from '../../scene/nodes/stored.ts';
import { historyOf } from '../history.ts';
import type { Spot } from '../stop.ts';

export interface Timeline {
  entries: { step: number; value: Stored; isGone?: boolean }[];
  steps: number[];
  /** Whether it holds objects, whose own changes are not among the entries. */
  hasMoreInside: boolean;
}

export const isSameSpot = (a: Spot | undefined, b: Spot | undefined): boolean =>
  a !== undefined && b !== undefined && a.object === b.object && isSameStored(a.key, b.key);

/** The history of a spot. If it only ever holds one object, what there is to tell is how that changed. */
export function timelineOf(trace: Trace, spot: Spot): Timeline {
  const isWhole = (value: Stored): boolean => hasParts(birthOf(trace, refOf(value)));
  const own = historyOf(trace, spot);
  const held = own.filter(({ isGone }) => !isGone);
  const only =
    spot.key === undefined
      ? spot.object
      : held.length === 1 && isWhole(held[0].value) && refOf(held[0].value);
  if (only === false)
    return {
      entries: own,
      steps: own.map(({ step }) => step),
      hasMoreInside: held.some(({ value }) => isWhole(value)),
    };
  const since = held[0]?.step ?? 0;
  const until = own.find(({ isGone, step }) => isGone && step > since);
  const versions = historyOf(trace, { object: only, name: spot.name });
  const entries = [
    ...held.slice(0, 1),
    ...versions.filter(({ step }) => step > since && step < (until?.step ?? Infinity)),
    ...(until ? [until] : []),
  ];
  const hasMoreInside = stateAt(trace, only, Infinity)?.values.some(isWhole) ?? false;
  return { entries, steps: entries.map(({ step }) => step), hasMoreInside };
}
