import type { Session } from '../measure/session.ts';
import type { Parameter } from '../plan/plan.ts';
import { ProblemError } from '../problem.ts';
import { shortName, type Program } from '../program.ts';
import type { Frame } from '../runtime/frame.ts';
import type { Module } from '../measure/session.ts';
import { copyOf } from '../values/copy.ts';

/** A call that the file itself made. */
export interface Call {
  /** By parameter, as they were before the body ran. */
  values: Record<string, unknown>;
  /** How many arguments were written, if that is known. */
  arity?: number;
}

export interface Observation {
  /** The file as it is written, after its top level ran. Absent if that failed. */
  module?: Module;
  callsOf(name: string): Call[];
}

const MOST_CALLS = 6;
const STEPS = 3_000_000;

/** Runs the file once, and keeps the arguments of its first calls of each function. */
export async function observe(session: Session, program: Program): Promise<Observation> {
  const { meter } = session;
  const calls = new Map<string, Call[]>();
  const counts: Record<string, number> = Object.create(null);
  meter.onCall = (frame: Frame): void => {
    const { name } = frame;
    if (counts[name] >= MOST_CALLS || name === 'anonymous') return;
    // A recursive call shows what the function does, not what it takes.
    for (let caller = frame.caller, steps = 0; caller; caller = caller.caller)
      if (caller.name === name || ++steps > 20) return;
    counts[name] = (counts[name] ?? 0) + 1;
    meter.quietly(() => {
      const { this: _, ...values } = frame.variables();
      const site = meter.tally.sites[frame.calledFrom];
      // A default value's own call may have come between.
      const isOwnSite =
        site.name === shortName(name) || site.name === `new ${name.replace('.constructor', '')}`;
      const arity = isOwnSite ? site.arity : undefined;
      calls.set(name, [
        ...(calls.get(name) ?? []),
        { values: copyOf(Object.assign(Object.create(null), values)), arity },
      ]);
    });
  };
  const callsOf = (name: string): Call[] => calls.get(name) ?? calls.get(shortName(name)) ?? [];
  try {
    return { module: await session.load(program, STEPS), callsOf };
  } catch (failure) {
    if (!(failure instanceof ProblemError)) throw failure;
    return { callsOf };
  } finally {
    meter.onCall = undefined;
  }
}

/** Those that a call must give, and those that the file's calls do give. */
export function neededOf(parameters: Parameter[], calls: Call[]): Parameter[] {
  const written = Math.max(0, ...calls.map(({ arity = 0 }) => arity));
  const required = parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  const isKnown = calls.length > 0 && calls.every(({ arity }) => arity !== undefined);
  return parameters.slice(
    0,
    isKnown && !parameters.at(-1)?.isRest ? written : Math.max(written, required, 1),
  );
}
