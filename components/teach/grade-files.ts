import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { inLanes, markOf } from '../../src/classroom/grading.ts';
import type { Graded, ResultRecord } from '../../src/classroom/results.ts';
import { openFile } from '../../src/classroom/unpack-files.ts';
import { sharedWorker } from '../../src/engine/shared-worker.ts';
import { takeWorker } from '../../src/sandbox/frame.ts';
import { runCode } from '../../src/sandbox/runner.ts';
import { fetchTask } from '../../src/site/tasks.ts';
import { plural } from '../../src/site/plural.ts';
import type { NamedFile } from './dropped-files.ts';

interface Listener {
  signal: AbortSignal;
  onRecords(records: ResultRecord[]): void;
  onProgress(progress: { done: number; total: number }): void;
}

/** One more than the cores, since a lane waits while its next worker starts. */
const LANES = Math.min(8, (navigator.hardwareConcurrency || 2) + 1);

/** Checks every hand-in in the files again, and returns a sentence on how it went. */
export async function gradeFiles(
  files: NamedFile[],
  assignment: Assignment,
  items: Assignable[],
  { signal, onRecords, onProgress }: Listener,
): Promise<string> {
  const problems: ResultRecord[] = [];
  const handIns: Omit<Graded, 'marks'>[] = [];
  for (const { name, file } of files) {
    for (const each of signal.aborted ? [] : await openFile(name, file)) {
      if ('problem' in each) problems.push({ kind: 'problem', ...each });
      else if (each.handIn.assignment.id === assignment.id) handIns.push({ kind: 'graded', ...each });
      else {
        const { student, assignment: other } = each.handIn;
        problems.push({
          kind: 'problem',
          file: each.file,
          problem: `${student.name} handed in “${titleOf(other)}”, which is another assignment than this one.`,
        });
      }
    }
  }
  onRecords(problems);
  let done = 0;
  onProgress({ done, total: handIns.length });
  await inLanes(handIns, LANES, signal, async (record) => {
    const marks: Graded['marks'] = {};
    const { perform, close } = sharedWorker(takeWorker);
    try {
      for (const item of items) {
        const mark = await markOf(item, record.handIn, { taskOf: fetchTask, perform, runCode, signal });
        if (mark) marks[item.id] = mark;
      }
    } catch (error) {
      if (signal.aborted) return;
      throw new Error(
        `Grading stopped, because the checks could not be loaded. Check your connection. (${(error as Error).message})`,
        { cause: error },
      );
    } finally {
      close();
    }
    onRecords([{ ...record, marks }]);
    onProgress({ done: ++done, total: handIns.length });
  });
  const refused = problems.length > 0 ? ` ${problems.length} could not be used; see below.` : '';
  return signal.aborted
    ? `Canceled after ${done} of ${handIns.length} hand-ins. Those are kept.`
    : `Graded ${plural(done, 'hand-in')}.${refused}`;
}
