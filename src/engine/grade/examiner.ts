import { LIMITS } from '../limits.ts';
import type { Budget, Meter, Metered } from '../measure/meter.ts';
import { describeProblem, type Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import { watchByName } from '../runtime/built-ins.ts';
import { copyOf } from '../values/copy.ts';
import type { Checks } from './checks.ts';
import { missingExport } from './missing-export.ts';
import { reference, taskOf, THROWS, type Outcome, type Task } from './task.ts';
import type { FailedCase, Verdict } from './verdict.ts';

/** One call of the reader's code, beside what the solution did. */
export type Sitting = Metered<unknown> & { input: unknown[]; expected: Outcome; argsAfter: unknown[] };

const SAME_BUILT_INS = [
  ['sort', 'toSorted'],
  ['reverse', 'toReversed'],
  ['splice', 'toSpliced'],
  ['BigInt', 'BigInt64Array', 'BigUint64Array'],
];

export const stoppedBy = (problem: Problem): Verdict => ({
  outcome: 'problem',
  message: describeProblem(problem),
  problem,
});

/** Loads the reader's code, calls it and compares what it did with the solution. */
export class Examiner {
  readonly checks: Checks;
  readonly #meter: Meter;
  readonly #name: string;
  readonly #task: Task;
  readonly #bans = new Map<string, string>();

  constructor(meter: Meter, checks: Checks, name: string) {
    this.checks = checks;
    this.#meter = meter;
    this.#name = name;
    this.#task = taskOf(checks, name, meter);
    for (const [builtIn, reason] of Object.entries(checks.forbid ?? {})) {
      for (const each of SAME_BUILT_INS.find((group) => group.includes(builtIn)) ?? [builtIn]) {
        this.#bans.set(each, reason);
        watchByName(each, meter, () => meter.quietly(() => meter.forbidden.has(each)));
      }
    }
  }

  applyBans(isOn: boolean): void {
    this.#meter.forbidden = isOn ? this.#bans : new Map();
  }

  /** The export to check, from a fresh copy of the module. */
  async load(program: Program): Promise<{ subject?: unknown; problem?: Problem }> {
    const { result = {}, problem } = await this.#meter.load(program, { steps: LIMITS.caseSteps });
    if (problem) return { problem };
    const subject = result[this.#name];
    if (typeof subject === 'function') return { subject };
    return { problem: { kind: 'error', message: missingExport(this.#name, result, program) } };
  }

  call(subject: unknown, input: unknown[], budget: Budget): Sitting {
    const expected = reference(this.#task, this.checks, input);
    const argsAfter = this.#task.handOver(input);
    const run = this.#meter.count(() => this.#task.call(subject, argsAfter, expected), budget);
    return { ...run, input, expected, argsAfter };
  }

  /** Undefined if the call was right. `name` completes "It fails on …". */
  judge(name: string, sitting: Sitting, canReplay = true): Verdict | undefined {
    const { input, problem, expected, argsAfter } = sitting;
    const threwAsItShould = problem?.kind === 'error' && expected.result === THROWS;
    if (problem && !threwAsItShould)
      return { ...stoppedBy(problem), failedCase: this.caseOf(name, input, canReplay) };
    // Only copied data is judged, so the attempt's code cannot run uncounted.
    const result = threwAsItShould ? THROWS : sitting.result;
    const actual = copyOf({ result, argsAfter: this.checks.arguments ? argsAfter : [] }, 'data only');
    const mistake = this.#task.judge(input, expected, actual);
    if (!mistake) return undefined;
    const shown = this.caseOf(name, mistake.input ?? input, canReplay);
    return {
      outcome: 'wrong',
      message: `It fails on ${name}. ${mistake.reason ?? ''}`.trim(),
      failedCase: { ...shown, expected: mistake.expected, actual: mistake.actual },
    };
  }

  caseOf(name: string, input: unknown[], canReplay = true): FailedCase {
    return {
      name,
      input: this.#task.showInput(input),
      replay: canReplay ? this.#task.replay(input) : undefined,
    };
  }
}
