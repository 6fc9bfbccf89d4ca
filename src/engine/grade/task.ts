import { drain, type Callable } from '../measure/calls.ts';
import type { Meter } from '../measure/meter.ts';
import { copyOf } from '../values/copy.ts';
import { isObject } from '../values/fields.ts';
import { preview } from '../values/preview.ts';
import { sameData } from '../values/same.ts';
import { sourceOf } from '../values/source.ts';
import type { Checks, Operation } from './checks.ts';

const ROOM = 240;

/** What one call did: `result` is {@link THROWS} if it threw. */
export interface Outcome {
  result: unknown;
  argsAfter: unknown[];
}

export interface Mistake {
  reason?: string;
  expected?: string;
  actual?: string;
  /** The input, cut off after the operation that went wrong. */
  input?: unknown[];
}

export const THROWS = Symbol('throws');

/** The differences between checking a function and checking a class. */
export interface Task {
  /** `expected` tells a class's run at which operations it should throw. */
  call(subject: unknown, input: unknown[], expected?: Outcome): unknown;
  /** The input, or a copy where a call could change it. */
  handOver(input: unknown[]): unknown[];
  judge(input: unknown[], expected: Outcome, actual: Outcome): Mistake | undefined;
  showInput(input: unknown[]): string;
  showOutcome(outcome: Outcome): string;
  replay(input: unknown[]): string;
}

/** What the solution does with an input. */
export function reference(task: Task, checks: Checks, input: unknown[]): Outcome {
  const argsAfter = checks.arguments === 'untouched' ? input : task.handOver(input);
  try {
    return { result: task.call(checks.solution, argsAfter), argsAfter };
  } catch {
    return { result: THROWS, argsAfter };
  }
}

function show(value: unknown): string {
  return value === THROWS ? 'throws an error' : preview(value, ROOM);
}

const showArguments = (args: unknown[]): string => args.map(show).join(', ');

export function taskOf(checks: Checks, name: string, meter: Meter): Task {
  return checks.arguments ? functionTask(checks, name) : classTask(name, meter);
}

function functionTask(checks: Extract<Checks, { arguments: string }>, name: string): Task {
  const showOutcome = ({ result, argsAfter }: Outcome): string => {
    if (checks.arguments !== 'in-place' || result === THROWS) return show(result);
    const left = `leaves ${showArguments(argsAfter.filter((arg) => typeof arg === 'object'))}`;
    return result === undefined ? left : `returns ${show(result)} and ${left}`;
  };
  const validate = (args: unknown[], expected: Outcome, actual: Outcome): true | string | undefined => {
    if (expected.result === THROWS || !checks.accepts) {
      const sameArguments = checks.arguments !== 'in-place' || sameData(expected.argsAfter, actual.argsAfter);
      // A task that returns nothing does not mind a result.
      const isIgnored =
        checks.arguments === 'in-place' && expected.result === undefined && actual.result !== THROWS;
      return (sameArguments && (isIgnored || sameData(expected.result, actual.result))) || undefined;
    }
    try {
      return checks.accepts({ ...actual, expected: expected.result, args: copyOf(args) });
    } catch {
      return 'The result does not have the shape that the task asks for.';
    }
  };
  return {
    call: (subject, input) => drain((subject as Callable)(...input)),
    handOver: (input) => copyOf(input),
    judge(input, expected, actual) {
      const answer = validate(input, expected, actual);
      if (answer !== true)
        return { reason: answer, expected: showOutcome(expected), actual: showOutcome(actual) };
      if (checks.arguments !== 'untouched' || sameData(input, actual.argsAfter)) return undefined;
      return {
        reason: 'The answer is right, but the input was changed. It must be left as it was.',
        expected: `leaves ${showArguments(input)}`,
        actual: `leaves ${showArguments(actual.argsAfter)}`,
      };
    },
    showInput: (input) => `${name}(${showArguments(input)})`,
    showOutcome,
    replay(input) {
      const { setup, expressions } = sourceOf(input);
      return [...setup, `console.log(${name}(${expressions.join(', ')}));`].join('\n');
    },
  };
}

export function withConstructor(input: unknown[]): Operation[] {
  const operations = input as Operation[];
  return operations[0]?.[0] === 'new' ? operations : [['new'], ...operations];
}

function classTask(name: string, meter: Meter): Task {
  const properties = new Set<string>();
  const spell = ([member]: Operation, args: string): string =>
    member === 'new' ? `new ${name}(${args})` : properties.has(member) ? member : `${member}(${args})`;
  return {
    call(subject, input, expected) {
      const operations = withConstructor(input);
      const Class = subject as new (...args: unknown[]) => Record<string, unknown>;
      const [, ...constructorArgs] = operations[0];
      const instance = new Class(...constructorArgs);
      const results: unknown[] = [undefined];
      for (let index = 1; index < operations.length; index++) {
        const [memberName, ...args] = operations[index];
        try {
          const member = instance[memberName];
          if (!expected && typeof member !== 'function') properties.add(memberName);
          const result = typeof member === 'function' ? drain(member.call(instance, ...args)) : member;
          // Copied now: a later operation may change what was returned.
          results[index] =
            result === instance
              ? undefined
              : isObject(result)
                ? meter.quietly(() => copyOf(result, 'data only'))
                : result;
        } catch (thrown) {
          if (expected && (expected.result as unknown[])[index] !== THROWS) throw thrown;
          results[index] = THROWS;
        }
      }
      return results;
    },
    handOver: (input) =>
      (input as Operation[]).some((operation) => operation.some(isObject)) ? copyOf(input) : input,
    judge(input, expected, actual) {
      const [wanted, got] = [expected.result, actual.result] as unknown[][];
      if (expected.result === THROWS || actual.result === THROWS) {
        return wanted === got ? undefined : { expected: show(wanted), actual: 'no error' };
      }
      const index = wanted.findIndex((each, at) => !sameData(each, got[at]));
      if (index < 0) return undefined;
      return {
        reason: 'The last operation shown gives the wrong result.',
        expected: show(wanted[index]),
        actual: show(got[index]),
        input: withConstructor(input).slice(0, index + 1),
      };
    },
    showInput(input) {
      const calls = withConstructor(input).map((operation) =>
        spell(operation, showArguments(operation.slice(1))),
      );
      return (calls.length > 40 ? ['…', ...calls.slice(-12)] : calls).join(', ');
    },
    showOutcome: ({ result }) =>
      Array.isArray(result) ? showArguments(result.filter((each) => each !== undefined)) : show(result),
    replay: (input) =>
      withConstructor(input)
        .map((operation, index) => {
          const call = spell(operation, sourceOf(operation.slice(1)).expressions.join(', '));
          return index === 0 ? `const subject = ${call};` : `console.log(subject.${call});`;
        })
        .join('\n'),
  };
}
