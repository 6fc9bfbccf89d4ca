import { check } from '../engine/grade/check.ts';
import { describeVerdict } from '../engine/grade/verdict.ts';
import type { Perform } from '../engine/jobs.ts';
import { chosenOption, judge, type RunCode } from '../tasks/question.ts';
import type { Task } from '../tasks/task.ts';
import { shapeOf } from './code-shape.ts';
import type { HandIn } from './hand-in.ts';
import type { Mark } from './results.ts';

export interface Grader {
  perform: Perform;
  runCode: RunCode;
  signal: AbortSignal;
  /** With nothing else running, a time-out is the answer's own fault. */
  isAlone: boolean;
}

/** An item and what it is judged by. A reading has no task. */
export interface Gradable {
  id: string;
  task?: Task;
}

const unchecked = (why: string): Mark => ({
  isPassed: false,
  isUnchecked: true,
  message: `This answer could not be checked. ${why}`,
});

const OUT_OF_TIME = unchecked('It ran out of time.');

async function judged(task: Task, answer: string, grader: Grader): Promise<Mark> {
  if (task.kind === 'question') {
    const { question } = task;
    const { isRight, detail = '', isTimedOut } = await judge(question, answer, grader.runCode);
    if (isTimedOut && !grader.isAlone) return OUT_OF_TIME;
    return {
      isPassed: isRight,
      message: isRight ? 'Passed.' : `Not yet. ${detail}`.trim(),
      shown: question.kind === 'choice' ? chosenOption(question, answer)?.text : undefined,
    };
  }
  const verdict = await check(task, answer, grader.perform, { signal: grader.signal });
  if (verdict.problem?.kind === 'time' && !grader.isAlone) return OUT_OF_TIME;
  const [isPassed, shape] = [verdict.outcome === 'passed', shapeOf(answer)];
  return {
    isPassed,
    message: describeVerdict(verdict),
    failedCase: verdict.failedCase,
    shape,
    isReference: isPassed && shape !== undefined && shape === shapeOf(task.solutionCode),
    wasStopped: ['steps', 'time', 'memory', 'output'].includes(verdict.problem?.kind ?? ''),
  };
}

/** Judges the items of a hand-in from their text alone. A failure stays with its answer; only a cancellation rejects. */
export async function marksOf(
  items: Gradable[],
  { work, read }: Pick<HandIn, 'work' | 'read'>,
  grader: Grader,
): Promise<Record<string, Mark>> {
  const marks: Record<string, Mark> = {};
  for (const { id, task } of items) {
    if (!task && read.includes(id)) marks[id] = { isPassed: true, message: 'Marked as read by the student.' };
    if (task && Object.hasOwn(work, id))
      marks[id] = await judged(task, work[id], grader).catch((error: unknown) => unchecked(String(error)));
    grader.signal.throwIfAborted();
  }
  return marks;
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
