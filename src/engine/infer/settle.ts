import { makeArguments } from '../arguments/make.ts';
import { linkedFormOf } from '../arguments/nodes.ts';
import { describeShape, USUAL_READINGS } from '../arguments/readings.ts';
import { Families, type Picks } from '../inputs/families.ts';
import { graphFormOf, isLinked, type RecordShape, type Shape } from '../inputs/shape.ts';
import type { Callable } from '../measure/calls.ts';
import { Search } from '../measure/search.ts';
import type { Module, Session } from '../measure/session.ts';
import { unreachedOf } from '../measure/unreached.ts';
import { attemptOf, type Workload } from '../measure/workload.ts';
import { Random } from '../random.ts';
import type { LearnedSlot } from './slots.ts';

const TRIAL_SIZE = 8;
const TRIAL_STEPS = 20_000;
const CANDIDATES = 16;
const EFFORT = 100_000;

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
  return { reach, isComplete: unreachedOf(session, search.reached, '', '1').length === 0 };
}

const isList = (shape: Shape): boolean => isLinked(shape) && linkedFormOf(shape) === 'list';

/** Other readings of an argument: any if nothing was known, else those that its type allows too. */
function rivalsOf({ shape, basis }: LearnedSlot): Shape[] {
  const depthOf = (each: Shape): number =>
    'of' in each ? 1 + depthOf(each.of) : each.kind === 'tuple' ? 1 : 0;
  const all = [...USUAL_READINGS].flatMap(([name, each]) => (name === describeShape(shape) ? [] : each));
  if (isList(shape) && basis !== 'reader') return [{ ...(shape as RecordShape), mayLoop: true }, ...(basis === 'trial' ? all : [])];
  if (basis === 'trial') return all;
  const holdsText = JSON.stringify(shape).includes('"text"');
  if (basis !== 'type' || shape.kind !== 'array' || holdsText || JSON.stringify(shape).includes('"record"'))
    return [];
  return all.filter(
    (each) =>
      each.kind === 'array' && depthOf(each) === depthOf(shape) && !JSON.stringify(each).includes('"text"'),
  );
}

/** Where real inputs of the learned shapes all fail, or leave loops unreached, tries other shapes. */
export async function settleShapes(
  session: Session,
  slots: LearnedSlot[],
  workloadOf: (slots: LearnedSlot[]) => Workload,
): Promise<LearnedSlot[]> {
  if (slots.every((slot) => rivalsOf(slot).length === 0)) return slots;
  let [best, fit] = [slots, await fitOf(session, workloadOf(slots))];
  const end = session.effort + 20 * EFFORT;
  for (const [place, slot] of slots.entries()) {
    // What the code was seen to do is only given up if nothing of that shape works.
    const isOpen = (): boolean =>
      fit.reach < 0 ||
      (!fit.isComplete &&
        slot.basis === 'trial' &&
        ['unknown', 'array', 'text'].includes(slot.shape.kind) &&
        !graphFormOf(slot.shape));
    for (const shape of rivalsOf(slot)) {
      if (!(isOpen() || (!fit.isComplete && 'mayLoop' in shape)) || session.effort > end) break;
      const rival = best.with(place, { ...slot, shape, learned: shape });
      const rivalFit = await fitOf(session, workloadOf(rival));
      if (rivalFit.reach > fit.reach && (fit.reach < 0 || rivalFit.isComplete))
        [best, fit] = [rival, rivalFit];
    }
  }
  return best;
}

/** Rules out the parts that a number cannot play, because the code then reads past the end of an array. */
export function settleRoles(
  session: Session,
  module: Module,
  slots: LearnedSlot[],
  calleeOf: () => Callable,
): LearnedSlot[] {
  const isNumber = ({ shape }: LearnedSlot): boolean => shape.kind === 'number' || shape.kind === 'unknown';
  if (!slots.some(isNumber) || !slots.some(({ shape }) => shape.kind === 'array' && !graphFormOf(shape)))
    return slots;
  if (slots.some(({ shape, isRest }) => isRest || shape.kind === 'instance')) return slots;
  const strays = (picks: Picks): { count: number; families: Families } => {
    const families = new Families(new Random(1), picks);
    let count = 0;
    const watched = (items: unknown[]): unknown[] =>
      new Proxy(items, {
        get(own, key) {
          if (typeof key === 'string' && /^-?\d+$/.test(key) && !(key in own)) count++;
          return Reflect.get(own, key);
        },
      });
    const args = makeArguments(
      slots,
      session.contextFor(module, families, () => TRIAL_SIZE),
    );
    session.count(() => calleeOf()(...args.map((each) => (Array.isArray(each) ? watched(each) : each))), {
      steps: TRIAL_STEPS,
      depth: 300,
    });
    return { count, families };
  };
  const { choices } = strays({}).families;
  const numbers = choices.filter(({ about }) => slots.some((slot) => slot.name === about && isNumber(slot)));
  return slots.map((slot) => {
    const choice = numbers.find(({ about }) => about === slot.name);
    if (!choice) return slot;
    // Against the other numbers at either end, so that a bound is tried with its partner.
    const unfit = ['always 0', 'the last index'].flatMap((role) => {
      const others = Object.fromEntries(numbers.map(({ key }) => [key, role]));
      const counts = choice.options.map((option) => strays({ ...others, [choice.key]: option }).count);
      return counts.includes(0) ? choice.options.filter((_, at) => counts[at] > 0) : [];
    });
    return new Set(unfit).size < choice.options.length && unfit.length > 0
      ? { ...slot, shape: { ...slot.shape, kind: 'number', unfit } }
      : slot;
  });
}
