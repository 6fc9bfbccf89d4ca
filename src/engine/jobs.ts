import type { Submission } from './grade/grade.ts';
import type { Briefing, Verdict } from './grade/verdict.ts';
import { LIMITS } from './limits.ts';
import type { MeasuredCase } from './measure/claims.ts';
import type { Commission } from './measure/measure.ts';
import type { Report } from './measure/report.ts';
import { ProblemError, type Problem } from './problem.ts';
import type { Program } from './program.ts';
import type { OutputEntry } from './run/console.ts';
import { withTextsUnboxed } from './trace/texts.ts';
import type { Trace } from './trace/trace.ts';

/** The work that a sandboxed worker can be given. Each worker does one job, but see `sharedWorker`. */
export type Job =
  | { kind: 'run'; program: Program; milliseconds?: number }
  | { kind: 'trace'; program: Program }
  | ({ kind: 'measure' } & Commission)
  | { kind: 'claims'; program: Program }
  | { kind: 'brief'; program: Program; name: string }
  | ({ kind: 'grade' } & Submission);

export interface Results {
  run: undefined;
  trace: Trace;
  measure: Report[];
  claims: MeasuredCase[];
  brief: Briefing;
  grade: Verdict;
}

export type Reply =
  | { output: OutputEntry }
  | { progress: Report[] }
  | { trace: Trace }
  | { result: unknown }
  | { problem: Problem };

/** A worker that has loaded the runtime, wherever it lives. */
export interface Connection {
  send(job: Job, onReply: (reply: Reply) => void): void;
  close(): void;
}

export interface JobOptions {
  onOutput?: (entry: OutputEntry) => void;
  /** What Measure has found so far. */
  onProgress?: (reports: Report[]) => void;
  /** The start of a run that is still being recorded. */
  onTrace?: (trace: Trace) => void;
  signal?: AbortSignal;
  watchdogMilliseconds?: number;
}

export type Perform = <J extends Job>(job: J, options?: JobOptions) => Promise<Results[J['kind']]>;

/** Runs one job to its end. Rejects with a `ProblemError` if it has none. */
export function performOn<J extends Job>(
  connection: Connection,
  job: J,
  options: JobOptions = {},
): Promise<Results[J['kind']]> {
  const {
    onOutput,
    onProgress,
    onTrace,
    signal,
    watchdogMilliseconds = job.kind === 'run'
      ? LIMITS.runWatchdogMilliseconds
      : LIMITS.countedWatchdogMilliseconds,
  } = options;
  return new Promise((resolve, reject) => {
    let isOver = false;
    const receive = (reply: Reply): void => {
      if (isOver) return;
      if ('output' in reply) return onOutput?.(reply.output);
      if ('progress' in reply) return onProgress?.(reply.progress);
      if ('trace' in reply) return onTrace?.(withTextsUnboxed(reply.trace));
      isOver = true;
      clearTimeout(watchdog);
      signal?.removeEventListener('abort', abort);
      connection.close();
      if ('problem' in reply) reject(new ProblemError(reply.problem));
      else
        resolve(
          (job.kind === 'trace'
            ? withTextsUnboxed(reply.result as Trace)
            : reply.result) as Results[J['kind']],
        );
    };
    const abort = (): void => receive({ problem: { kind: 'stopped', message: 'Stopped.' } });
    const watchdog = setTimeout(() => {
      const suspect =
        job.kind === 'run'
          ? 'an endless loop, or recursion that makes too many calls'
          : 'work that takes no steps, such as a regular expression that backtracks';
      const message = `Stopped after ${watchdogMilliseconds / 1000} seconds: the program was still running. Look for ${suspect}.`;
      receive({ problem: { kind: 'time', message } });
    }, watchdogMilliseconds);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    else connection.send(job, receive);
  });
}
