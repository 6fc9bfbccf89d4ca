import type { Context, Made } from '../arguments/context.ts';
import type { Families } from '../inputs/families.ts';
import { HANDLES, type Handles, type Plan } from '../plan/plan.ts';
import { ProblemError } from '../problem.ts';
import type { Program } from '../program.ts';
import { createConsole } from '../run/console.ts';
import { createProcess } from '../run/process.ts';
import type { Exports } from '../runtime/loader.ts';
import { drain } from './calls.ts';
import { Meter, type Budget, type Metered } from './meter.ts';

/** The file's own top level and the building of an input are not what is measured. */
export const SETUP_STEPS = 30_000_000;
/** What a run costs apart from its steps, and what building one item costs, in steps. */
const [RUN_EFFORT, ITEM_EFFORT] = [1000, 8];

const { setTimeout: afterPromises, clearTimeout: cancel } = globalThis;

/** One fresh copy of the file. */
export interface Module {
  exports: Exports;
  handles: Handles;
}

/** A run of the reader's code that had to succeed for an input to be built. */
export class SetupFailed extends Error {
  readonly run: Metered<unknown>;

  constructor(run: Metered<unknown>) {
    super(run.problem?.message);
    this.run = run;
  }
}

/** What all of one job's runs share. */
export class Session {
  readonly meter = new Meter();
  readonly plan: Plan;
  /** The version of the file that is being measured. */
  program: Program;
  /** How to build each class that is an argument. */
  readonly builders = new Map<string, (module: Module, context: Context, size: number) => Made>();
  #isCalling = false;
  #timers = 0;
  #work = 0;

  constructor(plan: Plan, program: Program) {
    this.plan = plan;
    this.program = program;
    // A function's waiting costs no steps, so it is cut out. The top level's timers never fire.
    const setTimeout = (callback: () => void): void => {
      this.#timers++;
      if (this.#isCalling) void Promise.resolve().then(callback);
    };
    Object.assign(globalThis, {
      console: createConsole(() => {}),
      process: createProcess({ entry: program.entry, print() {}, nextTick: setTimeout }),
      setTimeout,
      setImmediate: setTimeout,
      setInterval() {},
    });
  }

  /** All the work so far, in steps. Searches are cut by this, so that no result depends on the clock. */
  get effort(): number {
    return this.#work + this.meter.censusWork;
  }

  async load(program = this.program, steps = SETUP_STEPS): Promise<Module> {
    const { result, problem, steps: spent } = await this.meter.load(program, { steps });
    this.#work += spent + RUN_EFFORT;
    if (problem || !result)
      throw new ProblemError(problem ?? { kind: 'error', message: 'The file did not load.' });
    return { exports: result, handles: result[HANDLES] as Handles };
  }

  count<T>(work: () => T, budget: Budget): Metered<T> {
    const run = this.meter.count(work, budget);
    this.#work += run.steps;
    return run;
  }

  /** Counts a call to its end, through a generator's last item or a promise's result. */
  async countCall(call: () => unknown, budget: Budget): Promise<Metered<unknown>> {
    let timer: ReturnType<typeof afterPromises> | undefined;
    this.#isCalling = true;
    const run = await this.meter.countAwaiting(async () => {
      const timers = this.#timers;
      const result = drain(call());
      if (this.#timers > timers) await new Promise((resolve) => afterPromises(resolve));
      if (!(result instanceof Promise)) return result;
      const never = new Promise(
        (_, reject) => (timer = afterPromises(reject, 0, new Error('Its promise never settled.'))),
      );
      return Promise.race([result, never]);
    }, budget);
    this.#isCalling = false;
    cancel(timer);
    this.#work += run.steps;
    return run;
  }

  /** Runs the reader's code as part of building an input. */
  setUp<T>(work: () => T, budget: Budget): T {
    const run = this.count(work, { ...budget, space: false });
    if (run.problem) throw new SetupFailed(run);
    return run.result as T;
  }

  contextFor(module: Module, families: Families, sizeOf: Context['sizeOf']): Context {
    const spellings: Context['spellings'] = new Map();
    const context: Context = {
      families,
      literals: this.plan.literals,
      spellings,
      vertices: new Map(),
      sizeOf,
      prototypeOf: (className = '') => {
        if (className === '') return Object.prototype;
        const { classes } = module.handles;
        const prototype: object | undefined = Object.hasOwn(classes, className)
          ? (classes[className]() as () => void).prototype
          : undefined;
        if (prototype) spellings.set(prototype, `${className}.prototype`);
        return prototype ?? Object.prototype;
      },
      instanceOf: (className, size) =>
        this.builders.get(className)?.(module, context, size) ?? { value: {}, items: [] },
      tick: () => this.meter.ticked(),
    };
    return context;
  }

  /** Notes the building of an input of this many items. */
  built(items: number): number {
    this.#work += items * ITEM_EFFORT;
    return items;
  }
}
