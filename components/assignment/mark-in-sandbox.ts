import type { Assignable } from '../../src/classroom/catalog.ts';
import { marksOf, type Gradable, type Grader } from '../../src/classroom/grading.ts';
import type { HandIn } from '../../src/classroom/hand-in.ts';
import type { Mark } from '../../src/classroom/results.ts';
import { sharedWorker } from '../../src/engine/shared-worker.ts';
import { takeCountingWorker } from '../../src/sandbox/counting.ts';
import { runCode } from '../../src/sandbox/runner.ts';
import { fetchTask } from '../../src/tasks/task.ts';

/** The only step of grading that needs the network. */
export async function loadChecks(items: Assignable[]): Promise<Gradable[]> {
  const load = async ({ id, kind }: Assignable): Promise<Gradable> => ({
    id,
    task: kind === 'reading' ? undefined : await fetchTask(id),
  });
  try {
    return await Promise.all(items.map(load));
  } catch (error) {
    throw new Error('The checks could not be loaded. Check your connection.', { cause: error });
  }
}

/** One student's answers, in a worker of their own. */
export async function markInSandbox(
  items: Gradable[],
  answers: Pick<HandIn, 'work' | 'read'>,
  options: Pick<Grader, 'signal' | 'isAlone'>,
): Promise<Record<string, Mark>> {
  const { perform, close } = sharedWorker(takeCountingWorker);
  try {
    return await marksOf(items, answers, { ...options, perform, runCode });
  } finally {
    close();
  }
}
