import { makeArguments } from '../arguments/make.ts';
import { Families, type Picks } from '../inputs/families.ts';
import { COMMON_ITEM } from '../inputs/numbers.ts';
import { graphFormOf, type Scalar } from '../inputs/shape.ts';
import type { Callable } from '../measure/calls.ts';
import type { Choice } from '../measure/report.ts';
import type { Module, Session } from '../measure/session.ts';
import { Random } from '../random.ts';
import type { LearnedSlot } from './slots.ts';

const SIZE = 12;
const BUDGET = { steps: 20_000, depth: 300 };
const SHIFT = 1003;

const isNumber = ({ shape }: LearnedSlot): boolean => shape.kind === 'number' || shape.kind === 'unknown';

/** Finds out, by small trials, what parts each number beside an array or a graph can play. */
export function settleRoles(
  session: Session,
  module: Module,
  slots: LearnedSlot[],
  calleeOf: () => Callable,
): LearnedSlot[] {
  const hasGraph = slots.some(({ shape }) => graphFormOf(shape));
  if (!slots.some(isNumber) || !(hasGraph || slots.some(({ shape }) => shape.kind === 'array'))) return slots;
  if (slots.some(({ shape, isRest }) => isRest || shape.kind === 'instance')) return slots;
  const make = (families: Families): unknown[] =>
    makeArguments(
      slots,
      session.contextFor(module, families, () => SIZE),
    );
  const argumentsOn = (picks: Picks): unknown[] => make(new Families(new Random(1), picks));
  const first = new Families(new Random(1));
  make(first);
  const numbers = first.choices.filter(({ about }) =>
    slots.some((slot) => slot.name === about && isNumber(slot)),
  );
  // The other numbers go to either end, so that a bound is tried with its partner.
  const settings = ['always 0', 'the last index'].map((role) =>
    Object.fromEntries(numbers.map(({ key }) => [key, role])),
  );

  const strayReads = (picks: Picks): number => {
    let count = 0;
    const watched = (items: unknown[]): unknown[] =>
      new Proxy(items, {
        get(own, key) {
          if (typeof key === 'string' && /^-?\d+$/.test(key) && !(key in own)) count++;
          return own[key as never];
        },
      });
    const args = argumentsOn(picks).map((each) => (Array.isArray(each) ? watched(each) : each));
    session.count(() => calleeOf()(...args), BUDGET);
    return count;
  };
  const unfitFor = ({ key, options }: Choice): string[] =>
    settings.flatMap((others) => {
      const counts = options.map((option) => strayReads({ ...others, [key]: option }));
      return counts.includes(0) ? options.filter((_, at) => counts[at] > 0) : [];
    });

  /** A target matters only against the items: moving it past them changes the run once, and moving them too changes it back. */
  const isTarget = ({ key, options }: Choice, place: number): boolean => {
    // Two other numbers are most often a pair of bounds, and one a length.
    const rest = numbers.filter((each) => each.key !== key);
    const others = Object.fromEntries(
      rest.map((each, at) => [each.key, at < rest.length - 1 ? 'always 0' : 'the last index']),
    );
    const stepsWith = (shift: number, itemShift: number): string => {
      const moved = (items: unknown[]): unknown[] =>
        items.map((item) => (typeof item === 'number' ? item + itemShift : item));
      return ['the smallest item', COMMON_ITEM]
        .map((role) => {
          const args = argumentsOn({ ...others, [key]: role }).map((each, at) =>
            at === place ? Number(each) + shift : Array.isArray(each) ? moved(each) : each,
          );
          const { steps, problem } = session.count(() => calleeOf()(...args), BUDGET);
          return problem ? NaN : steps;
        })
        .join();
    };
    if (!options.includes(COMMON_ITEM)) return false;
    const [plain, far] = [stepsWith(0, 0), stepsWith(SHIFT, 0)];
    return (
      !plain.includes('NaN') &&
      plain === stepsWith(SHIFT, SHIFT) &&
      plain !== far &&
      far === stepsWith(2 * SHIFT, 0)
    );
  };

  const isCount = (place: number): boolean => {
    const [near, far] = [SIZE, SHIFT].map((value) => {
      const args = argumentsOn({}).with(place, value);
      const { steps, problem } = session.count(() => calleeOf()(...args), BUDGET);
      return problem?.kind === 'stack' ? NaN : steps;
    });
    return far - near > SHIFT / 2;
  };

  return slots.map((slot, place) => {
    const choice = numbers.find(({ about }) => about === slot.name);
    if (!choice) return slot;
    const number: Scalar = slot.shape.kind === 'number' ? slot.shape : { kind: 'number' };
    if (hasGraph) return isCount(place) ? { ...slot, shape: { ...number, isCount: true } } : slot;
    if (isTarget(choice, place)) return { ...slot, shape: { ...number, isTarget: true } };
    const unfit = [...new Set(unfitFor(choice))];
    return {
      ...slot,
      shape: { ...number, isTarget: false, unfit: unfit.length < choice.options.length / 1.5 ? unfit : [] },
    };
  });
}
