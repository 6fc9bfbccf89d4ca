import type { Parameter } from '../compile/parameters.ts';
import { ProblemError } from '../problem.ts';
import type { Program } from '../program.ts';
import { createConsole } from '../run/console.ts';
import { Loader, type Exports } from '../runtime/loader.ts';
import { inputLabel, recipeFor, refusalOf, type InputKind, type Recipe } from './inputs.ts';
import { MEASURE_BUDGET, Meter } from './meter.ts';
import { measureSeries, type Series, type Trial } from './series.ts';

export interface Subject {
  name: string;
  input: InputKind;
  /** Not needed with the file's own input. */
  parameters?: Parameter[];
}

export type Callable = (...args: unknown[]) => unknown;

/** The file's own top level and its `input(n)` are not what is measured. */
const SETUP_STEPS = 30_000_000;
/** A top level this cheap is rerun for every call, to clear any cache it holds. */
const RELOAD_STEPS = 100_000;

function fail(message: string): never {
  throw new ProblemError({ kind: 'error', message });
}

/** Measures exported functions of a program compiled in `count` mode. */
export async function measure(program: Program, subjects: Subject[]): Promise<Series[]> {
  const meter = new Meter();
  Object.assign(globalThis, { console: createConsole(() => {}), setTimeout() {}, setInterval() {} });
  let kept: Exports | undefined;
  const load = async (): Promise<Exports> => {
    if (kept) return kept;
    const { result, problem, steps } = await meter.load(program, {
      steps: SETUP_STEPS,
    });
    if (problem) throw new ProblemError(problem);
    if (steps > RELOAD_STEPS) kept = result;
    return result as Exports;
  };

  const trialOf =
    (name: string, recipe: Recipe | undefined): Trial =>
    async (n, random, budget) => {
      const exports = await load();
      const subject = exports[name] as Callable;
      if (typeof subject !== 'function') fail(`${name} is not a function, so it cannot be measured.`);
      let args: unknown;
      if (!recipe) {
        const made = meter.count(() => (exports.input as Callable)(n), {
          steps: SETUP_STEPS,
          seed: budget.seed,
        });
        if (made.problem) return made;
        if (made.wasRandom) random.next();
        args = made.result;
      } else {
        args = recipe.make(n, random, subject.length);
      }
      if (!Array.isArray(args)) fail('input(n) must return the list of arguments, such as [items, target].');
      return meter.count(() => drain(subject(...args)), budget);
    };

  const series: Series[] = [];
  for (const { name, input, parameters = [] } of subjects) {
    const refusal = input === 'own' ? undefined : refusalOf(parameters);
    if (refusal) {
      series.push({ label: name, points: [], refusal });
      continue;
    }
    const recipe = input === 'own' ? undefined : recipeFor(input, parameters);
    const label = `${name} on ${recipe?.description ?? inputLabel(input)}`;
    series.push(await measureSeries(label, trialOf(name, recipe), MEASURE_BUDGET, recipe?.largest));
  }
  return series;
}

/** A generator has done no work until it is read to the end. */
export function drain(result: unknown): unknown {
  if (result instanceof Promise)
    fail('This function is asynchronous. Only work done before it returns can be counted.');
  const isIterator =
    typeof (result as Iterator<unknown> | undefined)?.next === 'function' &&
    Symbol.iterator in Object(result);
  return isIterator ? [...(result as Iterable<unknown>)] : result;
}
