import {
  birthOf,
  hasParts,
  isCollection,
  isSameStored,
  refOf,
  stateAt,
} from '../../engine/trace/contents.ts';
import { countUpTo } from '../../engine/trace/replay.ts';
import type { Stored, Trace } from '../../engine/trace/trace.ts';
import type { Labels } from '../../scene/labels.ts';
import { historyOf, type SpotChange } from '../history.ts';
import type { Spot } from '../stop.ts';
import { entriesUnlike, lookUpIn } from './changes.ts';

const MOST_PARTS = 3;
const LONGEST_WHOLE = 28;

export interface TimelineMoment extends SpotChange {
  /** The spot kept its object, and the object changed. */
  isInside?: boolean;
}

export interface Timeline {
  moments: TimelineMoment[];
  steps: number[];
  /** Whether it leads to objects whose own changes are not listed. */
  hasMoreInside: boolean;
}

export const isSameSpot = (a: Spot | undefined, b: Spot | undefined): boolean =>
  a !== undefined && b !== undefined && a.object === b.object && isSameStored(a.key, b.key);

/** The history of a spot, and of a collection while the spot holds it. A spot's only object is followed too. */
export function timelineOf(trace: Trace, spot: Spot): Timeline {
  const isWhole = (value: Stored): boolean => hasParts(birthOf(trace, refOf(value)));
  const history = historyOf(trace, spot);
  const changes = spot.key === undefined ? history.slice(0, 1) : history;
  // A loop's variables leave after every turn, which is no news.
  const isVariable = birthOf(trace, spot.object)?.kind === 'variables';
  const isOnly = changes.filter(({ isGone }) => !isGone).length === 1;
  let hasMoreInside = false;
  const moments = changes.flatMap((change, at): TimelineMoment[] => {
    const { value, step, isGone } = change;
    if (isGone && isVariable && at < changes.length - 1) return [];
    if (!isWhole(value)) return [change];
    const id = refOf(value);
    const isFollowed = isOnly || isCollection(birthOf(trace, id));
    const until = (changes[at + 1]?.step ?? Infinity) - 1;
    hasMoreInside ||= !isFollowed || (stateAt(trace, id, until)?.values.some(isWhole) ?? false);
    const { from } = trace.objects[id];
    const inside = isFollowed ? from.slice(countUpTo(from, step), countUpTo(from, until)) : [];
    return [change, ...inside.map((each) => ({ step: each, value, isInside: true }))];
  });
  return { moments, steps: moments.map(({ step }) => step), hasMoreInside };
}

/** The value. Where that would hide what changed, as in a long array, it is the parts that did. */
export function textOfMoment(
  trace: Trace,
  labels: Labels,
  { step, value, isInside }: TimelineMoment,
): string {
  const whole = labels.inSentence(value, step);
  const isBrief = whole.length <= LONGEST_WHOLE && !whole.includes('…');
  if (!isInside || (isBrief && whole !== labels.inSentence(value, step - 1))) return whole;
  const [before, after] = [step - 1, step].map((each) => stateAt(trace, refOf(value), each));
  const spell = (stored: Stored): string => labels.inSentence(stored, step);
  const nameOf = (key: Stored): string =>
    after?.kind === 'array' ? `[${spell(key)}]` : after?.kind === 'object' ? String(key) : spell(key);
  const written = entriesUnlike(after, before);
  const lost = entriesUnlike(before, after);
  const inAfter = lookUpIn(lost.length > 0 ? after : undefined);
  const removed = lost.filter(([key]) => !inAfter(key));
  const parts = [
    ...written
      .slice(0, MOST_PARTS)
      .map(([key, item]) =>
        after?.kind === 'set'
          ? `${spell(item)} added`
          : `${nameOf(key)} ${after?.kind === 'map' ? '→' : '='} ${spell(item)}`,
      ),
    ...removed.slice(0, MOST_PARTS).map(([key]) => `${nameOf(key)} removed`),
  ].slice(0, MOST_PARTS);
  if (parts.length === 0) return whole;
  return parts.join(', ') + (written.length + removed.length > parts.length ? ', …' : '');
}
