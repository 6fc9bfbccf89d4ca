import type { Context } from '../arguments/context.ts';
import { makeArguments } from '../arguments/make.ts';
import {
  argumentsFor,
  callingKeys,
  isKeyLike,
  LONG,
  partnerOptions,
  type Method,
} from '../arguments/operations.ts';
import type { Observation } from '../infer/observe.ts';
import { learnRecipe } from '../infer/recipe.ts';
import { argumentsOf } from '../infer/slots.ts';
import { filled } from '../inputs/options.ts';
import type { Structure } from '../plan/plan.ts';
import {
  fill,
  LARGEST_STRUCTURE,
  perform,
  spellStep,
  statementsOf,
  STRUCTURE_BUDGET,
  type Instance,
  type Recipe,
  type Step,
} from './filling.ts';
import type { Budget } from './meter.ts';
import type { Request } from './report.ts';
import type { Run } from './series.ts';
import type { Session } from './session.ts';
import { replayOf, type Workload } from './workload.ts';

const FEWEST_CALLS = 8;
/** By this many steps for each item, a rare costly call has been averaged out. */
const STEPS_PER_ITEM = 24;
const SHOWN_CALLS = 2;

/** Enough calls to double the structure, or to take half of it away. */
function callsOf(recipe: Recipe, method: Method, keys: number[], context: Context): Step[] {
  const { families } = context;
  const n = keys.length;
  families.about = method.name;
  if (!method.slots.every(isKeyLike)) return [[method, makeArguments(method.slots, context)]];
  const keyOf = method.slots.length > 0 ? families.oneOf(callingKeys(keys, recipe.takesLongWords)) : Number;
  const partner = method.slots.length > 1 ? families.oneOf(partnerOptions(n)) : Number;
  // A second call with the one long word would find its work done.
  const count = keyOf(0) === LONG ? 1 : recipe.fillers.includes(method) ? n : Math.ceil(n / 2);
  return filled(count, (call) => [method, argumentsFor(method, keyOf(call), partner, n, context)]);
}

function countCalls(
  session: Session,
  instance: Instance,
  steps: Step[],
  n: number,
  budget: Budget,
): Run & { per: number } {
  const { meter } = session;
  let [calls, peak] = [0, 0];
  const run = session.count(() => {
    let result: unknown;
    while (calls < steps.length && (calls < FEWEST_CALLS || meter.steps < STEPS_PER_ITEM * n)) {
      const before = meter.steps;
      result = perform(instance, steps[calls++]);
      peak = Math.max(peak, meter.steps - before);
    }
    return result;
  }, budget);
  // It may refuse once it is full or empty, or once that key is gone.
  const hasRunOut = run.problem?.kind === 'error' && calls > 1;
  return {
    ...run,
    problem: hasRunOut ? undefined : run.problem,
    per: calls - Number(hasRunOut),
    peak,
    built: 4 * n,
  };
}

function operationWorkload(session: Session, recipe: Recipe, method: Method): Workload {
  const own = method.slots.filter(({ name }) => !recipe.slots.some((slot) => slot.name === name));
  return {
    name: `${recipe.name}.${method.name}`,
    operation: method.name,
    arguments: argumentsOf([...recipe.slots, ...own]),
    notes: ['The structure holds n items, and the cost is the average of many calls in a row.'],
    budget: STRUCTURE_BUDGET,
    largest: LARGEST_STRUCTURE,
    sampleSize: 4,
    prepare(module, n, families) {
      const context = session.contextFor(module, families, () => n);
      const made = fill(session, module, recipe, n, context, 'contents');
      const steps = callsOf(recipe, method, made.keys, context);
      return {
        args: [],
        dimensions: [],
        run: async (budget) => {
          const run = countCalls(session, made.instance, steps, n, budget);
          // What a call stores adds up, and is averaged. What it borrows is given back before the next.
          return recipe.fillers.includes(method) ? run : { ...run, cells: run.cells * run.per };
        },
        show() {
          const shown = steps.slice(0, SHOWN_CALLS).map((step) => spellStep(step, context));
          const { per } = countCalls(
            session,
            made.instance,
            steps.slice(0, SHOWN_CALLS),
            n,
            STRUCTURE_BUDGET,
          );
          const calls = shown.slice(0, per);
          const filling = made.steps.map((step) => spellStep(step, context));
          const statements = [
            ...statementsOf(made, 'subject', context),
            ...calls.map((call) => `console.log(subject.${call});`),
          ];
          const replay = replayOf(session, statements);
          const start = replay ? made.construction?.expression : `new ${recipe.name}(…)`;
          return { sample: [start, ...filling, ...calls].join(', '), replay };
        },
      };
    },
  };
}

export async function structureWorkloads(
  session: Session,
  structure: Structure,
  observation: Observation,
  { operation, readings }: Request,
): Promise<Workload[]> {
  const recipe = await learnRecipe(session, structure, observation, readings);
  return recipe.methods
    .filter(({ name }) => operation === undefined || name === operation)
    .map((method) => operationWorkload(session, recipe, method));
}
