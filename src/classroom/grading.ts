import { tokenizer } from 'acorn';
import type * as v from 'valibot';
import { parseTypeScript } from '../engine/compile/parse.ts';
import { check } from '../engine/grade/check.ts';
import { describeVerdict } from '../engine/grade/verdict.ts';
import type { Perform } from '../engine/jobs.ts';
import { judge, type RunCode } from '../questions/question.ts';
import type { Task } from '../site/tasks.ts';
import type { Assignable } from './catalog.ts';
import type { HandIn } from './hand-in.ts';
import type { markSchema } from './results.ts';

export type Mark = v.InferOutput<typeof markSchema>;

export interface Grader {
  taskOf(id: string): Promise<Task>;
  perform: Perform;
  runCode: RunCode;
  signal: AbortSignal;
}

/** The code without its comments, types and layout. */
function tokensOf(source: string): string {
  const { code } = parseTypeScript('exercise.ts', source.replace(/^import .*$/gm, ''));
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' })].map(({ start, end }) =>
    code.slice(start, end),
  );
  return tokens
    .filter((token) => ![';', ',', 'export'].includes(token))
    .join(' ')
    .replaceAll('"', "'");
}

/** Judges one item of a hand-in from its text alone. Undefined if there is nothing to judge. */
export async function markOf(
  { id, kind }: Assignable,
  { work, read }: HandIn,
  grader: Grader,
): Promise<Mark | undefined> {
  if (kind === 'reading')
    return read.includes(id) ? { isPassed: true, message: 'Marked as read by the student.' } : undefined;
  if (!Object.hasOwn(work, id)) return undefined;
  const task = await grader.taskOf(id);
  if (task.kind === 'question') {
    const { isRight, detail = '' } = await judge(task.question, work[id], grader.runCode);
    return { isPassed: isRight, message: isRight ? 'Passed.' : `Not yet. ${detail}`.trim() };
  }
  const verdict = await check(task, work[id], grader.perform, { signal: grader.signal }).catch(
    (error: unknown) => {
      if (grader.signal.aborted) throw error;
      // Code nested deeply enough overflows the compiler's own stack.
      return {
        outcome: 'problem',
        message: `It could not be compiled: ${String(error)}`,
        failedCase: undefined,
        problem: undefined,
      } as const;
    },
  );
  const isPassed = verdict.outcome === 'passed';
  return {
    isPassed,
    message: describeVerdict(verdict),
    failedCase: verdict.failedCase,
    isReference: isPassed && tokensOf(work[id]) === tokensOf(task.solutionCode),
    wasStopped: ['steps', 'time', 'memory', 'output'].includes(verdict.problem?.kind ?? ''),
  };
}

/** Runs `work` on each item, a few at a time. It stops taking items once `signal` is aborted. */
export async function inLanes<T>(
  items: T[],
  lanes: number,
  signal: AbortSignal,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = items.values();
  const lane = async (): Promise<void> => {
    for (const item of waiting) {
      if (signal.aborted) return;
      await work(item);
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
