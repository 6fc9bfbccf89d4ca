import type { Made } from '../arguments/context.ts';
import { argumentsFor, type Method } from '../arguments/operations.ts';
import { Families, type Picks } from '../inputs/families.ts';
import { filled } from '../inputs/options.ts';
import { classIn, fill, perform, statementsOf, type Instance, type Recipe } from '../measure/filling.ts';
import type { Request } from '../measure/report.ts';
import { SetupFailed, type Session } from '../measure/session.ts';
import { takeCensus } from '../measure/space.ts';
import type { Structure } from '../plan/plan.ts';
import { Random } from '../random.ts';
import { preview } from '../values/preview.ts';
import type { Observation } from './observe.ts';
import { learnSlots, withReadings } from './slots.ts';

const TRIAL_SIZE = 16;
const TRIAL_BUDGET = { steps: 20_000 };
/** A method that takes a position accepts only some orders of keys. */
const GENTLER_PICKS: Picks[] = [
  { 'contents/0': 'keys added in order' },
  { 'contents/0': 'one key added n times' },
];

const cellsOf = (instance: unknown): number =>
  [...takeCensus([], [instance]).values()].reduce((sum, cells) => sum + cells, 0);

/** Finds what each method takes and, by trying them, which ones put items in. */
export async function learnRecipe(
  session: Session,
  structure: Structure,
  observation: Observation,
  readings?: Request['readings'],
): Promise<Recipe> {
  const { name } = structure;
  const module = await session.load();
  const Class = classIn(module, name);
  const construct = (...args: unknown[]): Instance => new Class(...args);
  const constructed = [...observation.callsOf(`${name}.constructor`), ...observation.callsOf(name)];
  const parameters = structure.parameters.filter(
    ({ isOptional }) => !isOptional || constructed.some(({ arity }) => arity),
  );
  const slots = withReadings(
    learnSlots(session, parameters, constructed, () => construct),
    readings,
  );
  const recipe: Recipe = { name, slots, methods: [], fillers: [], takesLongWords: false };
  const sample = (fillers = recipe.fillers, picks?: Picks): Instance | undefined => {
    const context = session.contextFor(module, new Families(new Random(1), picks), () => TRIAL_SIZE);
    try {
      return fill(session, module, { ...recipe, fillers }, TRIAL_SIZE, context, 'contents').instance;
    } catch (error) {
      if (error instanceof SetupFailed) return undefined;
      throw error;
    }
  };
  const effectOf = (method: Method, picks?: Picks): 'grows' | 'changes' | undefined => {
    if (method.slots.length === 0) return undefined;
    const [before, after] = [sample(recipe.fillers, picks), sample([...recipe.fillers, method], picks)];
    if (!before || !after) return undefined;
    const growth = cellsOf(after) - cellsOf(before);
    if (growth >= TRIAL_SIZE / 2) return 'grows';
    return growth >= 0 && preview(after, 4000) !== preview(before, 4000) ? 'changes' : undefined;
  };

  for (const operation of structure.operations) {
    const spied = sample();
    const callee = (...args: unknown[]): unknown => spied && perform(spied, [operation, args]);
    const learned = learnSlots(
      session,
      operation.parameters,
      observation.callsOf(`${name}.${operation.name}`),
      () => callee,
    );
    const method = { ...operation, slots: withReadings(learned, readings) };
    recipe.methods.push(method);
    if (effectOf(method) === 'grows') recipe.fillers.push(method);
  }
  // A structure of fixed capacity does not grow as it fills.
  for (const picks of [{}, ...GENTLER_PICKS]) {
    const filler = recipe.fillers.length === 0 && recipe.methods.find((method) => effectOf(method, picks));
    if (filler) recipe.fillers.push(filler);
  }
  const taker = recipe.fillers.find((method) => method.slots[0].shape.kind === 'text');
  const objectsAfter = (letters: number): number => {
    const instance = sample();
    if (taker && instance)
      session.count(() => perform(instance, [taker, ['z'.repeat(letters), 0]]), TRIAL_BUDGET);
    return takeCensus([], [instance]).size;
  };
  return { ...recipe, takesLongWords: objectsAfter(3 * TRIAL_SIZE) - objectsAfter(TRIAL_SIZE) >= TRIAL_SIZE };
}

/** Lets a class be the argument of a function. */
export async function learnBuilder(
  session: Session,
  structure: Structure,
  observation: Observation,
): Promise<void> {
  const recipe = await learnRecipe(session, structure, observation);
  const [first] = recipe.fillers;
  session.builders.set(structure.name, (module, context, size): Made => {
    const made = fill(session, module, recipe, size, context, context.families.about);
    context.spellings.set(
      made.instance,
      `(() => { ${statementsOf(made, 'made', context).join(' ')} return made; })()`,
    );
    const items = filled(size, (key) => (first ? argumentsFor(first, key, Number, size, context)[0] : key));
    return { value: made.instance, items, isGraph: true };
  });
}
