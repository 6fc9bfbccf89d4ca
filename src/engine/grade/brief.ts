import { Meter } from '../measure/meter.ts';
import type { Program } from '../program.ts';
import { Loader } from '../runtime/loader.ts';
import { copyOf } from '../values/copy.ts';
import { isObject } from '../values/fields.ts';
import type { Checks } from './checks.ts';
import { samplesOf } from './samples.ts';
import { reference, taskOf } from './task.ts';
import type { Briefing } from './verdict.ts';

export function loadChecks(program: Program, meter: Meter): Checks {
  return new Loader(program, meter).loadNow().default as Checks;
}

const isLinked = (value: unknown): boolean =>
  isObject(value) && 'value' in value && ('next' in value || 'left' in value);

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
  const samples = samplesOf(checks, name, task);
  return { examples, samples, aim: { time, space }, forbidden: Object.keys(checks.forbid ?? {}) };
}
