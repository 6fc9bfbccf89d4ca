import type { Families } from '../inputs/families.ts';
import type { Growth } from '../measure/growth.ts';
import type { Random } from '../random.ts';

interface CommonChecks<Input> {
  /** Inputs by a name that completes "It fails on …". The first two are shown as examples. */
  cases: Record<string, Input>;
  /** Called with sizes from 0 up, so that the first failure is a small one. */
  random(random: Random, size: number): Input;
  /** Bounds to hold the code to, on every family of its input. */
  growth?: {
    time?: Growth;
    space?: Growth;
    /** An input of size n, built from `every`'s families with the task's preconditions as their rules. */
    input(n: number, every: Families): Input;
    /** The largest n to try, where the input or the answer gets too big. */
    largest?: number;
  };
  /** Reasons by built-in method name. `sort` covers `toSorted`, and the like. */
  forbid?: Record<string, string>;
}

type AnyFunction = (...args: never[]) => unknown;

export interface FunctionChecks<F extends AnyFunction> extends CommonChecks<Parameters<F>> {
  solution: F;
  /**
   * `untouched`: the arguments must not change. `in-place`: they must end up as
   * the solution leaves them. `free`: they may be used up.
   */
  arguments: 'untouched' | 'in-place' | 'free';
  /**
   * For a task with several right answers, in place of comparing with the
   * solution. Returns true, or a sentence that says what is wrong.
   */
  accepts?(attempt: {
    result: ReturnType<F>;
    expected: ReturnType<F>;
    args: Parameters<F>;
    argsAfter: Parameters<F>;
  }): true | string;
}

/** A method or property name and its arguments. An optional first one is `['new', ...]`. */
export type Operation = [name: string, ...args: unknown[]];

/** Growth is the average per operation. */
export interface ClassChecks extends CommonChecks<Operation[]> {
  solution: new (...args: never[]) => object;
  arguments?: undefined;
}

export type Checks = FunctionChecks<(...args: unknown[]) => unknown> | ClassChecks;
