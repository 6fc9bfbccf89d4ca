import type { Context, Made } from '../arguments/context.ts';
import { makeArguments } from '../arguments/make.ts';
import {
  argumentsFor,
  callingKeys,
  fillingKeys,
  isKeyLike,
  partnerOptions,
  type Method,
} from '../arguments/operations.ts';
import type { Observation } from '../infer/observe.ts';
import { argumentsOf, learnSlots, withReadings, type LearnedSlot } from '../infer/slots.ts';
import { Families } from '../inputs/families.ts';
import { filled } from '../inputs/options.ts';
import type { Structure } from '../plan/plan.ts';
import { Random } from '../random.ts';
import { preview } from '../values/preview.ts';
import { sourceOf } from '../values/source.ts';
import { drain, type Callable } from './calls.ts';
import { MEASURE_BUDGET, type Budget } from './meter.ts';
import type { Request } from './report.ts';
import { SetupFailed, type Module, type Session } from './session.ts';
import { takeCensus } from './space.ts';
import type { Workload } from './workload.ts';

type Instance = Record<string, unknown>;
/** A method's name and its arguments. */
type Step = [method: Method, args: unknown[]];

/** How to make a structure that holds n items. */
interface Recipe {
  name: string;
  slots: LearnedSlot[];
  methods: Method[];
  fillers: Method[];
  /** It stores a word letter by letter, so a word's length is a size. */
  takesLongWords: boolean;
}

const BUDGET: Budget = { ...MEASURE_BUDGET, steps: 400_000 };
const LARGEST = 1024;
const TRIAL_SIZE = 16;
const FEWEST_CALLS = 8;
/** By this many steps for each item, a rare costly call has been averaged out. */
const STEPS_PER_ITEM = 24;

const perform = (instance: Instance, [{ name, isGetter }, args]: Step): unknown =>
  isGetter ? instance[name] : drain((instance[name] as Callable)(...args));

const cellsOf = (instance: unknown): number =>
  [...takeCensus([], [instance]).values()].reduce((sum, cells) => sum + cells, 0);

function classIn({ handles }: Module, name: string): new (...args: unknown[]) => Instance {
  return (handles.subjects[name] ?? handles.classes[name])() as never;
}

function constructorArguments({ slots }: Pick<Recipe, 'slots'>, n: number, context: Context): unknown[] {
  const isSize = ({ shape }: LearnedSlot): boolean => shape.kind === 'number' || shape.kind === 'unknown';
  if (!slots.some(isSize) || slots.some((slot) => !isKeyLike(slot) && slot.shape.kind !== 'callback'))
    return makeArguments(slots, context);
  return slots.map((slot) => {
    context.families.about = slot.name;
    return isSize(slot)
      ? context.families.oneOf({ n: () => n, 'twice n': () => 2 * n })
      : makeArguments([slot], context)[0];
  });
}

interface Filled {
  instance: Instance;
  keys: number[];
  /** Statements that build the same, as `variable`. */
  source(variable: string, more?: Step[]): string[];
}

function fill(
  session: Session,
  module: Module,
  recipe: Recipe,
  n: number,
  context: Context,
  about: string,
): Filled {
  const { families } = context;
  const args = constructorArguments(recipe, n, context);
  const written = n <= TRIAL_SIZE ? sourceOf(args, context.spellings) : { setup: [], expressions: [] };
  families.about = about;
  const keys = recipe.fillers.length > 0 ? fillingKeys(n, context) : filled(n, (index) => index);
  const hasPairs = recipe.fillers.some(({ slots }) => slots.length > 1);
  const partner = hasPairs ? families.oneOf(partnerOptions(n)) : Number;
  const steps = recipe.fillers.flatMap((method) =>
    [...keys, ...(recipe.takesLongWords ? [Infinity] : [])].map((key): Step => [
      method,
      argumentsFor(method, key, partner, n, context),
    ]),
  );
  session.built(steps.length);
  const Class = classIn(module, recipe.name);
  const instance = session.setUp(() => {
    const made = new Class(...args);
    for (let at = 0; at < steps.length; at++) perform(made, steps[at]);
    return made;
  }, BUDGET);
  const source = (variable: string, more: Step[] = []): string[] => [
    ...written.setup,
    `const ${variable} = new ${recipe.name}(${written.expressions.join(', ')});`,
    ...steps.map((step) => `${variable}.${spell(step, context)};`),
    ...more.map((step) => `console.log(${variable}.${spell(step, context)});`),
  ];
  return { instance, keys, source };
}

function spell([{ name, isGetter }, args]: Step, { spellings }: Context): string {
  return isGetter ? name : `${name}(${sourceOf(args, spellings).expressions.join(', ')})`;
}

/** Finds what each method takes, and by trying them, which ones put items in. */
async function learnRecipe(
  session: Session,
  structure: Structure,
  observation: Observation,
  readings?: Request['readings'],
): Promise<Recipe> {
  const { name } = structure;
  const module = await session.load();
  const Class = classIn(module, name);
  const constructed = [...observation.callsOf(`${name}.constructor`), ...observation.callsOf(name)];
  const parameters =
    constructed.length > 0
      ? structure.parameters
      : structure.parameters.filter(({ isOptional }) => !isOptional);
  const slots = withReadings(
    learnSlots(
      session,
      parameters,
      constructed,
      () =>
        (...args) =>
          new Class(...args),
    ),
    readings,
  );
  const recipe: Recipe = { name, slots, methods: [], fillers: [], takesLongWords: false };
  const sample = (changes?: Partial<Recipe>): Instance | undefined => {
    const context = session.contextFor(module, new Families(new Random(1)), () => TRIAL_SIZE);
    try {
      return fill(session, module, { ...recipe, ...changes }, TRIAL_SIZE, context, '').instance;
    } catch (error) {
      if (error instanceof SetupFailed) return undefined;
      throw error;
    }
  };
  let changer: Method | undefined;
  for (const operation of structure.operations) {
    const [spied, before] = [sample(), sample()];
    const calleeOf =
      (): Callable =>
      (...args) =>
        spied && perform(spied, [{ ...operation, slots: [] }, args]);
    const learned = learnSlots(
      session,
      operation.parameters,
      observation.callsOf(`${name}.${operation.name}`),
      calleeOf,
    );
    const method = { ...operation, slots: withReadings(learned, readings) };
    recipe.methods.push(method);
    const after = method.slots.length > 0 ? sample({ fillers: [...recipe.fillers, method] }) : undefined;
    if (!before || !after) continue;
    const growth = cellsOf(after) - cellsOf(before);
    if (growth >= TRIAL_SIZE / 2) recipe.fillers.push(method);
    else if (growth >= 0 && preview(after, 4000) !== preview(before, 4000)) changer ??= method;
  }
  if (recipe.fillers.length === 0 && changer) recipe.fillers.push(changer);
  const objectsIn = (instance: unknown): number => takeCensus([], [instance]).size;
  const [short, long] = [sample(), sample({ takesLongWords: true })];
  recipe.takesLongWords = long !== undefined && objectsIn(long) - objectsIn(short) >= TRIAL_SIZE / 2;
  return recipe;
}

/** Lets a class be the argument of a function. */
export async function learnBuilder(
  session: Session,
  structure: Structure,
  observation: Observation,
): Promise<void> {
  const recipe = await learnRecipe(session, structure, observation);
  session.builders.set(structure.name, (module, context, size): Made => {
    const { instance, keys, source } = fill(session, module, recipe, size, context, context.families.about);
    if (size <= TRIAL_SIZE)
      context.spellings.set(instance, `(() => { ${source('made').join(' ')} return made; })()`);
    const [first] = recipe.fillers;
    const items = filled(keys.length, (key) =>
      first ? argumentsFor(first, key, Number, size, context)[0] : key,
    );
    return { value: instance, items, isGraph: true };
  });
}

function operationWorkload(session: Session, recipe: Recipe, method: Method): Workload {
  const isFiller = recipe.fillers.includes(method);
  return {
    name: `${recipe.name}.${method.name}`,
    operation: method.name,
    arguments: argumentsOf([
      ...recipe.slots,
      ...method.slots.filter(({ name }) => !recipe.slots.some((slot) => slot.name === name)),
    ]),
    notes: ['The structure holds n items, and the cost is the average of many calls in a row.'],
    budget: BUDGET,
    largest: LARGEST,
    sampleSize: 4,
    prepare(module, n, families) {
      const context = session.contextFor(module, families, () => n);
      const { instance, keys, source } = fill(session, module, recipe, n, context, 'contents');
      families.about = method.name;
      let steps: Step[];
      if (method.slots.some((slot) => !isKeyLike(slot))) {
        steps = [[method, makeArguments(method.slots, context)]];
      } else {
        const keyOf =
          method.slots.length > 0 ? families.oneOf(callingKeys(keys, recipe.takesLongWords)) : Number;
        const partner = method.slots.length > 1 ? families.oneOf(partnerOptions(n)) : Number;
        steps = filled(isFiller ? n : Math.ceil(n / 2), (call) => [
          method,
          argumentsFor(method, keyOf(call), partner, n, context),
        ]);
      }
      return {
        args: [],
        dimensions: [],
        run: async (budget) => {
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
          // What a call stores stays, and adds up. What it borrows is given back before the next.
          return { ...run, cells: isFiller ? run.cells : run.cells * calls, per: calls, peak, built: 4 * n };
        },
        show() {
          const statements = source('subject', steps.slice(0, 2));
          const sample = statements
            .join(' ')
            .replace('const subject = ', '')
            .replace(/console\.log\((subject\..*?)\);(?= console|$)/g, '$1;')
            .replaceAll('subject.', '');
          return { sample, replay: [session.plan.prelude, '{', ...statements, '}'].join('\n').trim() };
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
