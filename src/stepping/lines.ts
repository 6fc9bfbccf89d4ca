import type { Place } from '../engine/problem.ts';
import { fileAt, kindAt, statementAt } from '../engine/trace/replay.ts';
import type { Statement } from '../engine/trace/script.ts';
import type { Trace } from '../engine/trace/trace.ts';

/** Whether a step is the first of a statement, and not the rest of one after a call. */
export function startsStatement(trace: Trace, step: number): boolean {
  return step > 0 && trace.steps.earlier[step] < 0 && kindAt(trace, step) !== 'end';
}

const definesFunction = ({ clauses }: Statement): boolean =>
  clauses.some((clause) => 'targets' in clause && clause.term?.kind === 'function');

/**
 * How often each line that holds a statement ran. Of several statements on a line the busiest counts,
 * but not those of a callback that is written there.
 */
export function lineCounts(trace: Trace): Record<string, Map<number, number>> {
  const { steps, scripts } = trace;
  const runs = Object.fromEntries(
    Object.entries(scripts).map(([file, { statements }]) => [file, statements.map(() => 0)]),
  );
  for (let step = 0; step < steps.kind.length; step++) {
    if (startsStatement(trace, step)) runs[fileAt(trace, step)][steps.statement[step]]++;
  }
  const countsOf = (file: string): Map<number, number> => {
    const counts = new Map<number, number>();
    const owners = new Map<number, number>();
    scripts[file].statements.forEach((statement, id) => {
      const { line, owner, isBrace } = statement;
      if (id === 0 || (isBrace && runs[file][id] === 0) || (owners.get(line) ?? owner) !== owner) return;
      counts.set(line, Math.max(counts.get(line) ?? 0, runs[file][id]));
      if (!definesFunction(statement)) owners.set(line, owner);
    });
    return counts;
  };
  return Object.fromEntries(Object.keys(scripts).map((file) => [file, countsOf(file)]));
}

export const isDebugger = ({ clauses }: Statement): boolean =>
  clauses.some((clause) => clause.kind === 'jump' && clause.word === 'debugger');

export function debuggerLines({ scripts }: Trace): Place[] {
  return Object.entries(scripts).flatMap(([file, { statements }]) =>
    statements.filter(isDebugger).map(({ line }) => ({ file, line })),
  );
}

/** The step at which a call's caller stopped to wait for it. */
export function callingStepOf({ steps, calls }: Trace, call: number): number | undefined {
  const { caller, firstStep } = calls[call];
  let step = caller < 0 ? -1 : firstStep - 1;
  // A built-in may have called other functions meanwhile.
  while (step >= 0 && steps.call[step] !== caller) step--;
  return step < 0 ? undefined : step;
}

/** The line that a frame is on at a step, or waits on. */
export function lineOfCall(trace: Trace, step: number, call: number): number {
  const { steps, calls } = trace;
  let inner = steps.call[step];
  if (inner === call) return statementAt(trace, step).line;
  while (calls[inner].caller >= 0 && calls[inner].caller !== call) inner = calls[inner].caller;
  const waiting = callingStepOf(trace, inner);
  return waiting === undefined ? calls[call].line : statementAt(trace, waiting).line;
}
