import { linkedFormOf } from '../arguments/nodes.ts';
import { describeShape, USUAL_READINGS } from '../arguments/readings.ts';
import { isLinked, NUMBER, shapesIn, type Shape } from '../inputs/shape.ts';
import { Search } from '../measure/search.ts';
import type { Session } from '../measure/session.ts';
import { unreachedOf } from '../measure/unreached.ts';
import { attemptOf, type Workload } from '../measure/workload.ts';
import type { LearnedSlot } from './slots.ts';

const TRIAL_SIZE = 8;
const TRIAL_STEPS = 20_000;
const CANDIDATES = 80;
const EFFORT = 200_000;

interface Fit {
  /** How many sites the runs that came back reached. Negative if none did. */
  reach: number;
  isComplete: boolean;
}

async function fitOf(session: Session, workload: Workload): Promise<Fit> {
  const end = session.effort + EFFORT;
  const search = new Search(attemptOf(session, workload), {
    budget: { steps: TRIAL_STEPS, depth: 300 },
    largest: TRIAL_SIZE,
    isSpent: () => session.effort > end,
  });
  await search.explore(CANDIDATES);
  if (search.ranked('time').length === 0) return { reach: -1, isComplete: false };
  const { sites } = session.meter.tally;
  const reach = [...search.reached].filter(
    (site) => sites[site].kind === 'loop' || sites[site].kind === 'call',
  ).length;
  return { reach, isComplete: unreachedOf(session, search, '', '1').length === 0 };
}

/** The same reading with values that much code rules out. They are tried only if they reach more of it. */
function widened(shape: Shape): Shape | undefined {
  if (shape.kind === 'number') return { ...shape, mayBeNegative: true };
  if (shape.kind === 'array' && shape.isSorted) return { ...shape, isSorted: false };
  const holdsPlain = (held: Shape): boolean => held.kind === 'unknown' || held.kind === 'number';
  if (shape.kind === 'map' && shape.isObject && holdsPlain(shape.value))
    return { kind: 'nested', of: NUMBER, hasObjects: true };
  return isLinked(shape) && linkedFormOf(shape) === 'list' ? { ...shape, mayLoop: true } : undefined;
}

/** Other readings of an argument: any if nothing was known, else those that its type allows too. */
function rivalsOf({ shape, basis }: LearnedSlot): Shape[] {
  const depthOf = (each: Shape): number =>
    'of' in each ? 1 + depthOf(each.of) : each.kind === 'tuple' ? 1 : 0;
  const all = [...USUAL_READINGS].flatMap(([name, each]) => (name === describeShape(shape) ? [] : each));

  if (basis === 'trial') return all;
  const isNumeric = (each: Shape): boolean =>
    shapesIn(each).every(({ kind }) => ['array', 'tuple', 'number', 'unknown'].includes(kind));
  if (basis !== 'type' || !isNumeric(shape)) return [];
  return all.filter((each) => isNumeric(each) && depthOf(each) === depthOf(shape));
}

/** Where real inputs of the learned shapes all fail, or leave loops unreached, tries other shapes. */
export async function settleShapes(
  session: Session,
  slots: LearnedSlot[],
  workloadOf: (slots: LearnedSlot[]) => Workload,
): Promise<LearnedSlot[]> {
  let [best, fit] = [slots, await fitOf(session, workloadOf(slots))];
  const end = session.effort + 20 * EFFORT;
  for (const [place, slot] of slots.entries()) {
    // What the code was seen to do is only given up if nothing of that shape works. Indexing suits text too.
    const isOpenTo = ({ kind }: Shape): boolean =>
      fit.reach < 0 ||
      (!fit.isComplete &&
        slot.basis === 'trial' &&
        (slot.shape.kind === 'unknown' || (slot.shape.kind === 'array' && kind === 'text')));
    const wider = widened(slot.shape);
    for (const shape of [...(wider ? [wider] : []), ...rivalsOf(slot)]) {
      if (session.effort > end) break;
      if (shape === wider ? fit.isComplete || fit.reach < 0 : !isOpenTo(shape)) continue;
      const rival = best.with(place, { ...slot, shape, learned: shape });
      const rivalFit = await fitOf(session, workloadOf(rival));
      if (rivalFit.reach > fit.reach && (fit.reach < 0 || rivalFit.isComplete))
        [best, fit] = [rival, rivalFit];
    }
  }
  return best;
}
