import { fileAt, kindAt, statementAt } from '../../engine/trace/replay.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { lineOfCall } from '../lines.ts';

export interface Stretch {
  file: string;
  line: number;
  lastLine: number;
}

export interface CodeMarks {
  /** What has just run. There is nothing before the start, or after an end that went well. */
  ran?: Stretch;
  /** Where the chosen frame waits, or else where its caller does. */
  waiting?: Stretch;
}

export function marksAt(trace: Trace, step: number, call: number): CodeMarks {
  const kind = kindAt(trace, step);
  if (kind === 'start' || (kind === 'end' && !trace.problem)) return {};
  const waitingIn = (id: number): Stretch => {
    const line = lineOfCall(trace, step, id);
    return { file: trace.calls[id].file, line, lastLine: line };
  };
  if (call !== trace.steps.call[step]) return { waiting: waitingIn(call) };
  const { line, lastLine } = statementAt(trace, step);
  const { caller } = trace.calls[call];
  return {
    ran: { file: fileAt(trace, step), line, lastLine },
    waiting: caller < 0 ? undefined : waitingIn(caller),
  };
}

/** The lines of statements that never ran, with those that such a statement runs on to. */
export function idleLines(trace: Trace, file: string, counts: Map<number, number> | undefined): Set<number> {
  const idle = new Set<number>();
  for (const { line, lastLine } of trace.scripts[file]?.statements ?? []) {
    if (counts?.get(line) !== 0) continue;
    for (let each = line; each <= lastLine; each++) if (!counts.get(each)) idle.add(each);
  }
  return idle;
}

/** The reader's files, then the others in which a function ran. */
export function filesOf({ calls }: Trace, ownFiles: string[]): string[] {
  const files = new Set(ownFiles);
  for (const { name, file } of calls) if (name !== '') files.add(file);
  return [...files];
}

/** A count in at most four characters. */
export const shortCount = (count: number): string =>
  count < 10_000 ? String(count) : `${Math.floor(count / 1000)}k`;
