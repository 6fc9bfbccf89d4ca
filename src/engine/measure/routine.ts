import { leavesOf, makeArguments } from '../arguments/make.ts';
import type { Observation } from '../infer/observe.ts';
import { learnBuilder } from '../infer/recipe.ts';
import { settleRoles } from '../infer/roles.ts';
import { settleShapes } from '../infer/settle.ts';
import { argumentsOf, learnSlots, withReadings, type LearnedSlot } from '../infer/slots.ts';
import { graphFormOf, isGrid, isLinked, shapesIn } from '../inputs/shape.ts';
import type { Routine } from '../plan/plan.ts';
import { ProblemError } from '../problem.ts';
import { preview } from '../values/preview.ts';
import { sourceOf, type Spellings } from '../values/source.ts';
import type { Callable } from './calls.ts';
import { LARGEST_STRUCTURE } from './filling.ts';
import { MEASURE_BUDGET } from './meter.ts';
import type { Case, Request } from './report.ts';
import { LARGEST_SIZE } from './series.ts';
import { SETUP_STEPS, SetupFailed, type Module, type Session } from './session.ts';
import { replayOf, type Workload } from './workload.ts';

const LARGEST_GRID = 256;
const ROOM = 160;
/** Class names and empty links, which would crowd out a small list's or tree's values. */
const NOISE = /\b(?!Map|Set)[A-Z_]\w* (?=\{)|, \w+: null/g;

function fail(message: string): never {
  throw new ProblemError({ kind: 'error', message });
}

function calleeIn({ handles }: Module, { name }: Routine): Callable {
  const callee = handles.subjects[name]();
  return typeof callee === 'function'
    ? (callee as Callable)
    : fail(`${name} is not a function, so it cannot be measured.`);
}

function showCall(
  session: Session,
  { name, callee }: Routine,
  args: unknown[],
  spellings: Spellings,
): Pick<Case, 'sample' | 'replay'> {
  const { setup, expressions } = sourceOf(args, spellings);
  const sample = `${name}(${args.map((each) => spellings.get(each)?.replace(/^\(\(\) => \{ const \w+ = (new \w+).*/s, '$1(…)') ?? preview(each, ROOM).replace(NOISE, '')).join(', ')})`;

  return {
    sample,
    replay: replayOf(session, [...setup, `console.log(${callee}(${expressions.join(', ')}));`]),
  };
}

/** The file's own `input(n)` makes the arguments. */
export function ownWorkload(session: Session, routine: Routine): Workload {
  return {
    name: routine.name,
    arguments: [],
    notes: [],
    budget: MEASURE_BUDGET,
    largest: LARGEST_SIZE,
    sampleSize: 8,
    prepare(module, n, families) {
      const seed = families.random.seed;
      const made = families.oneOf({
        'input(n)': () =>
          session.count(() => (module.exports.input as Callable)(n), { steps: SETUP_STEPS, seed: ~seed }),
      });
      if (made.problem) throw new SetupFailed(made);
      if (made.wasRandom) families.random.next();
      const args = made.result;
      if (!Array.isArray(args)) fail('input(n) must return the list of arguments, such as [items, target].');
      const callee = calleeIn(module, routine);
      return {
        args,
        dimensions: [],
        run: (budget) => session.countCall(() => callee(...args), budget),
        show: () => ({
          sample: showCall(session, routine, args, new Map()).sample,
          replay: replayOf(session, [`console.log(${routine.callee}(...input(${n})));`]),
        }),
      };
    },
  };
}

function workloadOn(session: Session, routine: Routine, slots: LearnedSlot[]): Workload {
  const shapes = leavesOf(slots).map(({ shape }) => shape);
  const hasGrid = shapes.some(isGrid);
  const isWeightless = shapes.every(({ kind }) =>
    ['number', 'bigint', 'boolean', 'oneOf', 'unknown', 'callback'].includes(kind),
  );
  const hasInstance = shapes.some(({ kind }) => kind === 'instance');
  return {
    name: routine.name,
    arguments: argumentsOf(slots),
    notes: [
      ...(hasGrid ? ['The grid has n rows and n columns.'] : []),
      ...(shapes.some(graphFormOf)
        ? ['The graph has n vertices and at most about 2n edges, so n stands for V + E.']
        : []),
    ],
    budget: MEASURE_BUDGET,
    largest: hasGrid
      ? LARGEST_GRID
      : hasInstance
        ? LARGEST_STRUCTURE
        : isWeightless
          ? Infinity
          : LARGEST_SIZE,
    sampleSize: hasGrid ? 3 : shapes.some(isLinked) ? 5 : 6,
    prepare(module, n, families, sizes = {}) {
      const dimensions = new Set<string>();
      const context = session.contextFor(
        module,
        families,
        (name) => (dimensions.add(name), Object.hasOwn(sizes, name) ? sizes[name] : n),
      );
      const args = makeArguments(slots, context).flatMap((each, place) =>
        slots[place].isRest && Array.isArray(each) ? each : [each],
      );
      const built = session.built(isWeightless ? 0 : hasGrid ? (n * n) / 4 : n * slots.length);
      const callee = calleeIn(module, routine);
      return {
        args,
        dimensions: [...dimensions],
        run: async (budget) => ({ ...(await session.countCall(() => callee(...args), budget)), built }),
        show: () => showCall(session, routine, args, context.spellings),
      };
    },
  };
}

/** Learns what a function takes. */
export async function routineWorkload(
  session: Session,
  routine: Routine,
  observation: Observation,
  { readings }: Request,
): Promise<Workload> {
  const module = await session.load();
  const calleeOf = (): Callable => calleeIn(module, routine);
  calleeOf();
  const learned = learnSlots(session, routine.parameters, observation.callsOf(routine.name), calleeOf);
  const needed = learned
    .flatMap(({ shape }) => shapesIn(shape))
    .flatMap((shape) => (shape.kind === 'instance' ? shape.className : []));
  for (const structure of session.plan.structures) {
    if (needed.includes(structure.name)) await learnBuilder(session, structure, observation);
  }
  const workloadOf = (slots: LearnedSlot[]): Workload => workloadOn(session, routine, slots);
  const settled = withReadings(await settleShapes(session, learned, workloadOf), readings);
  return workloadOf(settleRoles(session, module, settled, calleeOf));
}
