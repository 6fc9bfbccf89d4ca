import type { Slot } from '../arguments/make.ts';
import { describeShape, USUAL_READINGS } from '../arguments/readings.ts';
import { TEXT, UNKNOWN, type RecordShape } from '../inputs/shape.ts';
import { drain, type Callable } from '../measure/calls.ts';
import type { Argument } from '../measure/report.ts';
import type { Session } from '../measure/session.ts';
import type { Parameter } from '../plan/plan.ts';
import { Random } from '../random.ts';
import { sizeOf } from '../values/fields.ts';
import { evidenceOf, uses } from './evidence.ts';
import { learn, suitsText } from './learn.ts';
import { neededOf, type Call } from './observe.ts';
import { Spy, watchingKeys } from './spy.ts';

export interface LearnedSlot extends Slot {
  basis: Argument['basis'];
  isRest?: boolean;
  /** What it was taken for, before the reader's say. */
  learned: Slot['shape'];
}

/** A number for each argument, by how many come before and after it: sizes, rising bounds, a count beside indexes. */
const NUMBERS: ((before: number, after: number) => number)[] = [
  () => 5,
  () => 4,
  (_, after) => Math.max(0, 4 - 2 * after),
  (before) => (before === 0 ? 5 : 0),
  (before, after) => (after === 0 ? 1 : before <= 1 ? 0 : 4),
  (before) => 1 + (before % 3),
  (before) => Math.max(0, 5 - before),
];
/** For where nothing that the code does shows text. A single letter may as well be a vertex. */
const TEXT_NAME = /^(s|t|str|string|text|word|pat|pattern|txt|sentence)\d?$/i;
const TRIALS = 14;
const TRIAL_STEPS = 4000;

/** The spies that each parameter had, over a few calls that take different branches. */
function spyOn(session: Session, parameters: Parameter[], calls: Call[], calleeOf: () => Callable): Spy[][] {
  const spies = parameters.map((): Spy[] => []);
  for (let trial = 0; trial < TRIALS; trial++) {
    const stage = {
      random: new Random(trial),
      progress: () => session.meter.quietly(() => session.meter.tally.hits.reduce((sum, hits) => sum + hits)),
    };
    const args = parameters.flatMap(({ name, shape, isRest }, place): unknown[] => {
      const example = calls[0]?.values[name];
      const kind = example === undefined ? shape.kind : typeof example;
      // A real number gets past a check of its type, and sets a loop going.
      const isReal =
        kind === 'number' ||
        (kind === 'unknown' && trial % 3 === 2 && spies[place].some(({ isNumber }) => isNumber));
      const number = NUMBERS[trial % NUMBERS.length](place, parameters.length - 1 - place);
      if (isReal) return [number];
      if (kind === 'bigint' || kind === 'boolean') return [kind === 'bigint' ? 3n : trial % 2 === 0];
      if (shape.kind === 'oneOf') return [shape.values[trial % shape.values.length]];
      const wasCalled = spies[place].some(({ arity }) => arity !== undefined);
      const mayBeCalled =
        kind === 'unknown' &&
        trial < 2 * parameters.length &&
        trial % parameters.length === place &&
        place > 0;
      const spy = new Spy(
        stage,
        0,
        kind === 'callback' || kind === 'function' || wasCalled || mayBeCalled,
        number,
      );
      spies[place].push(spy);
      return isRest ? [...(spy.value as unknown[])] : [spy.value];
    });
    watchingKeys(() =>
      session.count(
        () => {
          const result = drain(calleeOf()(...args));
          if (result instanceof Promise) result.catch(() => {});
        },
        { steps: TRIAL_STEPS, depth: 200, seed: trial },
      ),
    );
  }
  return spies;
}

/** A destructured argument, put together again from the variables that it filled. */
const fieldsAmong = (values: Call['values'], { fields }: RecordShape): object =>
  Object.fromEntries(Object.keys(fields).map((name) => [name, values[name]]));

/** What to make for each parameter: from the file's calls, else its type, else what is done to stand-ins. */
export function learnSlots(
  session: Session,
  all: Parameter[],
  calls: Call[],
  calleeOf: () => Callable,
): LearnedSlot[] {
  const parameters = neededOf(all, calls);
  const spies = spyOn(session, parameters, calls, calleeOf);
  const { literals, structures } = session.plan;
  const setting = { literals, structures: structures.map(({ name }) => name) };
  const nameOf = (name: string): string | undefined =>
    session.plan.subjects.find((subject) => subject.name === name)?.name;
  return parameters.map(({ name, shape: declared, isOptional, isRest, callback: source }, place) => {
    const evidence = evidenceOf(
      declared,
      calls.map(({ values }) =>
        name in values || declared.kind !== 'record' ? values[name] : fieldsAmong(values, declared),
      ),
      spies[place],
    );
    let shape = learn(evidence, setting);
    if (
      evidence.values.length === 0 &&
      declared.kind === 'unknown' &&
      TEXT_NAME.test(name) &&
      (suitsText(evidence) || (shape.kind === 'unknown' && name.length > 2))
    )
      shape = learn({ ...evidence, declared: TEXT }, setting);
    // One call on one letter does not make a function's only text a character.
    if (shape.kind === 'text' && place === 0) shape = { ...shape, isCharacter: false };
    const [callback] = evidence.values;
    const basis = evidence.values.length > 0 ? 'call' : declared.kind === 'unknown' ? 'trial' : 'type';
    // A later array that is added to, or a last list of lists that is never read, is room for results, unless a call shows otherwise.
    const isUnread = evidence.spies.every(({ items, isWhole }) => items.length === 0 && !isWhole);
    const isAddedTo = uses(evidence, /^push$/) && !uses(evidence, /^shift$/);
    const isOutput =
      place > 0 &&
      shape.kind === 'array' &&
      (isAddedTo ||
        (isUnread &&
          shape.of.kind === 'array' &&
          parameters[0].shape.kind !== 'array' &&
          place === parameters.length - 1));
    const [example = isOutput ? [] : undefined] = evidence.values.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    if (isOutput && sizeOf(example) === 0) shape = { kind: 'array', of: UNKNOWN };
    return {
      name,
      isOptional,
      example,
      shape,
      learned: shape,
      basis,
      isRest,
      given:
        typeof callback === 'function' ? { callback, source: source ?? nameOf(callback.name) } : undefined,
    };
  });
}

/** With the reader's own readings in the place of what was learned. */
export function withReadings(slots: LearnedSlot[], readings: Record<string, string> = {}): LearnedSlot[] {
  return slots.map((slot) => {
    const reading = Object.hasOwn(readings, slot.name) ? readings[slot.name] : '';
    const shape = reading === describeShape(slot.learned) ? undefined : USUAL_READINGS.get(reading);
    return shape ? { ...slot, shape, basis: 'reader', example: undefined } : slot;
  });
}

export function argumentsOf(slots: LearnedSlot[]): Argument[] {
  return slots.map(({ name, shape, learned, basis }) => {
    const reading = describeShape(shape);
    const readings = [...new Set([describeShape(learned), ...USUAL_READINGS.keys()])].filter(
      (each) => each !== reading,
    );
    return { name, reading, basis, readings };
  });
}
