import type { Context } from '../arguments/context.ts';
import { makeArguments } from '../arguments/make.ts';
import {
  argumentsFor,
  fillingKeys,
  isKeyLike,
  LONG,
  partnerOptions,
  type Method,
} from '../arguments/operations.ts';
import type { LearnedSlot } from '../infer/slots.ts';
import { filled } from '../inputs/options.ts';
import { sourceOf } from '../values/source.ts';
import { drain, type Callable } from './calls.ts';
import { MEASURE_BUDGET, type Budget } from './meter.ts';
import type { Module, Session } from './session.ts';

export type Instance = Record<string, unknown>;
export type Step = [method: Pick<Method, 'name' | 'isGetter'>, args: unknown[]];

/** How to make a structure that holds n items. */
export interface Recipe {
  name: string;
  /** The constructor's. */
  slots: LearnedSlot[];
  methods: Method[];
  fillers: Method[];
  /** It stores a word letter by letter, so a word's length is a size. */
  takesLongWords: boolean;
}

export interface Filled {
  instance: Instance;
  keys: number[];
  /** Code that makes the empty structure. Larger ones are never shown, and have none. */
  construction?: { setup: string[]; expression: string };
  steps: Step[];
}

/** Filling can cost n times what one call does, so structures stay smaller than other inputs. */
export const STRUCTURE_BUDGET: Budget = { ...MEASURE_BUDGET, steps: 400_000 };
export const LARGEST_STRUCTURE = 1024;
const LARGEST_SHOWN = 8;

export const perform = (instance: Instance, [{ name, isGetter }, args]: Step): unknown =>
  isGetter ? instance[name] : drain((instance[name] as Callable)(...args));

export const spellStep = ([{ name, isGetter }, args]: Step, { spellings }: Context): string =>
  isGetter ? name : `${name}(${sourceOf(args, spellings).expressions.join(', ')})`;

export function classIn({ handles }: Module, name: string): new (...args: unknown[]) => Instance {
  return (handles.subjects[name] ?? handles.classes[name])() as never;
}

/** Without a collection beside it, a number is a capacity: one that is just filled, or one with room left. */
function constructorArguments(slots: LearnedSlot[], n: number, context: Context): unknown[] {
  if (slots.some((slot) => !isKeyLike(slot) && slot.shape.kind !== 'callback'))
    return makeArguments(slots, context);
  return slots.map((slot) => {
    if (slot.shape.kind !== 'number' && slot.shape.kind !== 'unknown')
      return makeArguments([slot], context)[0];
    context.families.about = slot.name;
    return context.families.oneOf({
      'the size n': () => n,
      'twice n': () => 2 * n,
      'four times n': () => 4 * n,
    });
  });
}

/** `about` names the choices of keys. */
export function fill(
  session: Session,
  module: Module,
  recipe: Recipe,
  n: number,
  context: Context,
  about: string,
): Filled {
  const { families } = context;
  const { name, fillers, takesLongWords } = recipe;
  const args = constructorArguments(recipe.slots, n, context);
  // Spelled now, since the structure may change what it was given.
  const source = n <= LARGEST_SHOWN ? sourceOf(args, context.spellings) : undefined;
  families.about = about;
  const keys = fillers.length > 0 ? fillingKeys(n, context) : filled(n, (index) => index);
  const partner = fillers.some(({ slots }) => slots.length > 1) ? families.oneOf(partnerOptions(n)) : Number;
  const steps = fillers.flatMap((method) =>
    [...keys, ...(takesLongWords ? [LONG] : [])].map((key): Step => [
      method,
      argumentsFor(method, key, partner, n, context),
    ]),
  );
  session.built(steps.length);
  const Class = classIn(module, name);
  const instance = session.setUp(() => {
    const made = new Class(...args);
    for (const step of steps) perform(made, step);
    return made;
  }, STRUCTURE_BUDGET);
  const construction = source && {
    setup: source.setup,
    expression: `new ${name}(${source.expressions.join(', ')})`,
  };
  return { instance, keys, construction, steps };
}

/** Statements that build the same structure in `variable`. */
export function statementsOf({ construction, steps }: Filled, variable: string, context: Context): string[] {
  if (!construction) return [];
  const calls = steps.map((step) => `${variable}.${spellStep(step, context)};`);
  return [...construction.setup, `const ${variable} = ${construction.expression};`, ...calls];
}
