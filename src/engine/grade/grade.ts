import { LIMITS } from '../limits.ts';
import { classify, isWithin, type Growth, type Sample } from '../measure/growth.ts';
import { MEASURE_BUDGET, Meter, type Budget, type Metered } from '../measure/meter.ts';
import { measureSeries, spaceOf, timeOf } from '../measure/series.ts';
import { describeProblem, type Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import { createConsole, type Level, type OutputEntry } from '../run/console.ts';
import { tooMuchOutput, type Environment } from '../run/execute.ts';
import { watchByName } from '../runtime/built-ins.ts';
import { Loader } from '../runtime/loader.ts';
import { copyOf } from '../values/copy.ts';
import { isObject } from '../values/fields.ts';
import type { Checks, GrowingInput } from './checks.ts';
import { freezeAll, lockDown } from './lockdown.ts';
import { taskOf, THROWS, type Outcome, type Task } from './task.ts';
import type { Briefing, Verdict } from './verdict.ts';

export interface Submission {
  /** Its default export is the exercise's checks. */
  checks: Program;
  attempt: Program;
  /** The export to check. */
  name: string;
}

const RANDOM_SIZES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16];
const CASES_PER_SIZE = 8;
const SHOWN_ENTRIES = 100;
const LARGEST_REPLAY = 64;
const SAME_BUILT_INS = [
  ['sort', 'toSorted'],
  ['reverse', 'toReversed'],
  ['splice', 'toSpliced'],
];

function loadChecks(program: Program, meter: Meter): Checks {
  return new Loader(program, meter).loadNow().default as Checks;
}

const isLinked = (value: unknown): boolean =>
  isObject(value) && 'value' in value && ('next' in value || 'left' in value);

function reference(task: Task, checks: Checks, input: unknown[]): Outcome {
  const argsAfter = copyOf(input);
  try {
    return { result: task.call(checks.solution, argsAfter), argsAfter };
  } catch {
    return { result: THROWS, argsAfter };
  }
}

/** The examples and the aims that an exercise shows, computed from its checks. */
export function brief(program: Program, name: string): Briefing {
  const meter = new Meter();
  const checks = loadChecks(program, meter);
  if (!checks.arguments && !String(checks.solution).startsWith('class'))
    throw new Error("A function's checks need arguments: 'untouched', 'in-place' or 'free'.");
  const task = taskOf(checks, name, meter);
  const examples = Object.values<unknown[]>(checks.cases)
    .slice(0, 2)
    .map((input) => {
      const outcome = reference(task, checks, input);
      const data =
        checks.arguments &&
        copyOf([...input, outcome.result], 'data only').map((each) => (isLinked(each) ? each : undefined));
      return { input: task.showInput(input), expected: task.showOutcome(outcome), data };
    });
  const { time, space } = checks.growth ?? {};
  return { examples, aim: { time, space }, forbidden: Object.keys(checks.forbid ?? {}) };
}

/** Locking down cannot be undone, so a worker's later checks inherit the first one's meter and console. */
let latest: { meter: Meter; grader: Grader } | undefined;

/** Judges an attempt compiled in `count` mode. Nothing in it depends on time. */
export async function grade(
  { checks: program, attempt, name }: Submission,
  environment: Environment,
): Promise<Verdict> {
  const meter = latest?.meter ?? new Meter();
  const checks = loadChecks(program, meter);
  const grader = new Grader(meter, checks, name, environment);
  if (!latest) {
    globalThis.console = createConsole((level, text) => latest?.grader.print(level, text)) as Console;
    lockDown();
  }
  latest = { meter, grader };
  // Inputs may lead to the solution's classes, which an attempt must not rewrite.
  freezeAll([checks]);
  return (await grader.load(attempt)) ?? grader.checkCases() ?? (await grader.checkGrowth());
}

class Grader {
  readonly #meter: Meter;
  readonly #checks: Checks;
  readonly #name: string;
  readonly #task: Task;
  #subject: unknown;
  #casesPassed = 0;
  /** Printed by the current case. It is shown only if that case fails. */
  #printed: OutputEntry[] = [];
  #printCount = 0;
  #mayPrint = true;
  readonly #environment: Environment;

  constructor(meter: Meter, checks: Checks, name: string, environment: Environment) {
    this.#meter = meter;
    this.#checks = checks;
    this.#name = name;
    this.#task = taskOf(checks, name, meter);
    this.#environment = environment;
    meter.forbidden.clear();
    for (const [builtIn, reason] of Object.entries(checks.forbid ?? {})) {
      const names = SAME_BUILT_INS.find((group) => group.includes(builtIn)) ?? [builtIn];
      for (const each of names) {
        meter.forbidden.set(each, reason);
        watchByName(each, meter, () => meter.quietly(() => meter.forbidden.has(each)));
      }
    }
  }

  print(level: Level, text: () => string): void {
    if (!this.#mayPrint || !this.#meter.listening) return;
    if (++this.#printCount > LIMITS.outputEntries / 10) this.#meter.stop(tooMuchOutput(this.#meter));
    if (this.#printCount > SHOWN_ENTRIES) return;
    // Formatting stays on the meter: it can run the attempt's getters.
    this.#printed.push({ level, text: text().slice(0, 2000) });
  }

  async load(attempt: Program): Promise<Verdict | undefined> {
    const loader = new Loader(attempt, this.#meter);
    const { result, problem } = await this.#meter.countLoading(() => loader.load(), {
      steps: LIMITS.caseSteps,
    });
    if (problem) return this.#stopped(problem);
    this.#subject = result?.[this.#name];
    if (typeof this.#subject === 'function') return undefined;
    return this.#stopped({
      kind: 'error',
      message: `The file must export ${this.#name}, as the starter does.`,
    });
  }

  checkCases(): Verdict | undefined {
    const cases = Object.entries<unknown[]>(this.#checks.cases);
    const random = new Random(2027);
    for (const size of RANDOM_SIZES) {
      for (let count = 0; count < CASES_PER_SIZE; count++)
        cases.push(['a random input', this.#checks.random(random, size)]);
    }
    for (const [name, input] of cases) {
      const run = this.#attempt(input, { steps: LIMITS.caseSteps, seed: this.#casesPassed });
      const verdict = this.#judge(name, input, run, true);
      if (verdict) return verdict;
      this.#casesPassed++;
    }
    return undefined;
  }

  async checkGrowth(): Promise<Verdict> {
    const { growth } = this.#checks;
    let verdict: Verdict = { outcome: 'passed', message: `${this.#allRight}.` };
    if (!growth) return verdict;
    this.#mayPrint = false;
    for (const inputOf of [growth.input].flat()) {
      verdict = await this.#checkGrowthOn(inputOf, growth);
      if (verdict.outcome !== 'passed') break;
    }
    return verdict;
  }

  get #allRight(): string {
    return `All ${this.#casesPassed} cases are right`;
  }

  async #checkGrowthOn(
    inputOf: GrowingInput<unknown[]>,
    growth: NonNullable<Checks['growth']>,
  ): Promise<Verdict> {
    let wrong: Verdict | undefined;
    const series = await measureSeries(
      'your code',
      async (n, random, budget) => {
        const input = inputOf(n, random);
        const run = this.#attempt(input, budget);
        if (run.problem?.kind === 'steps' || run.problem?.kind === 'stack') return run;
        // Large inputs are judged too, or giving up on them would look fast.
        wrong ??= this.#judge(`a larger input (n = ${n})`, input, run, n <= LARGEST_REPLAY);
        const problem: Problem | undefined = wrong && { kind: 'stopped', message: wrong.message };
        return { ...run, problem, per: this.#checks.arguments ? 1 : input.length };
      },
      { ...MEASURE_BUDGET, space: growth.space !== undefined },
      growth.largest,
    );
    if (wrong) return wrong;
    const { time, space } = growth;
    // Running out of steps where the aim leaves plenty means a jump in cost.
    const gaveOut =
      series.cutBy?.kind === 'steps' && series.cutBy.n <= 256 && time !== 'n³' && time !== 'exponential';
    const shortfall =
      missedAim('it grows', timeOf(series.points), time) ??
      missedAim('its extra space grows', spaceOf(series.points), space) ??
      (gaveOut && time ? `it ran out of steps at n = ${series.cutBy?.n}; aim for ${time}` : undefined);
    const evidence = { series, aim: { time, space } };
    if (shortfall) return { outcome: 'growth', message: `Right answers, but ${shortfall}.`, ...evidence };
    return {
      outcome: 'passed',
      message: `${this.#allRight}, and the growth is within the aim.`,
      ...evidence,
    };
  }

  #attempt(input: unknown[], budget: Budget): Metered<unknown> & { expected: Outcome; argsAfter: unknown[] } {
    const expected = reference(this.#task, this.#checks, input);
    const argsAfter = copyOf(input);
    this.#printed = [];
    this.#printCount = 0;
    const run = this.#meter.count(() => this.#task.call(this.#subject, argsAfter, expected), budget);
    return { ...run, expected, argsAfter };
  }

  #judge(
    name: string,
    input: unknown[],
    run: Metered<unknown> & { expected: Outcome; argsAfter: unknown[] },
    canReplay: boolean,
  ): Verdict | undefined {
    const task = this.#task;
    const caseOf = (shown: unknown[]): Verdict['failedCase'] & object => ({
      name,
      input: task.showInput(shown),
      replay: canReplay ? task.replay(shown) : undefined,
    });
    const threwAsItShould = run.problem?.kind === 'error' && run.expected.result === THROWS;
    if (run.problem && !threwAsItShould) return { ...this.#stopped(run.problem), failedCase: caseOf(input) };
    // Only copied data is judged, so the attempt's code cannot run uncounted.
    const actual = copyOf(
      { result: threwAsItShould ? THROWS : run.result, argsAfter: run.argsAfter },
      'data only',
    );
    const mistake = task.judge(input, run.expected, actual);
    if (!mistake) return undefined;
    this.#printed.forEach((entry) => this.#environment.print(entry));
    return {
      outcome: 'wrong',
      message: `It fails on ${name}. ${mistake.reason ?? ''}`.trim(),
      failedCase: { ...caseOf(mistake.input ?? input), expected: mistake.expected, actual: mistake.actual },
    };
  }

  #stopped(problem: Problem): Verdict {
    this.#printed.forEach((entry) => this.#environment.print(entry));
    return { outcome: 'problem', message: describeProblem(problem), problem };
  }
}

function missedAim(subject: string, samples: Sample[], aim: Growth | undefined): string | undefined {
  if (!aim || isWithin(samples, aim)) return undefined;
  const growth = classify(samples);
  const how = growth === undefined ? 'too fast' : growth === 'exponential' ? 'exponentially' : `as ${growth}`;
  return `${subject} ${how}; aim for ${aim === '1' ? 'a constant' : aim}`;
}
