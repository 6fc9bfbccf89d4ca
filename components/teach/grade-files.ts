import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { isUnchecked } from '../../src/classroom/gradebook.ts';
import { inLanes, type Gradable } from '../../src/classroom/grading.ts';
import type { Change, Graded, ResultRecord } from '../../src/classroom/results.ts';
import { openFiles, type NamedFile } from '../../src/classroom/unpack-files.ts';
import { plural } from '../../src/text/plural.ts';
import { loadChecks, markInSandbox } from '../assignment/mark-in-sandbox.ts';

export interface Listener {
  signal: AbortSignal;
  onChange(change: Change): void;
  onProgress(progress: { done: number; total: number }): void;
}

/** One more than the cores, since a lane waits while its next worker starts. */
const LANES = Math.min(8, (navigator.hardwareConcurrency || 2) + 1);

const uncheckedIn = <T extends { id: string }>(record: Graded, items: T[]): T[] =>
  items.filter(({ id }) => isUnchecked(record, id));

/** Stands for a hand-in until it is graded, so that leaving the page does not make its student look absent. */
const waiting = ({ file, handIn }: Graded): ResultRecord => ({
  kind: 'problem',
  file: `${file}, from ${handIn.student.name}`,
  problem: 'Grading stopped before this file. Drop it again.',
});

/** Marks whatever has no verdict yet, and gives the records that it got through. */
async function markAll(
  records: Graded[],
  checks: Gradable[],
  lanes: number,
  listener: Listener,
): Promise<Graded[]> {
  const { signal, onChange, onProgress } = listener;
  const finished: Graded[] = [];
  onProgress({ done: 0, total: records.length });
  await inLanes(records, lanes, signal, async (record) => {
    const marking = markInSandbox(uncheckedIn(record, checks), record.handIn, {
      signal,
      isAlone: lanes === 1,
    });
    const marks = await marking.catch(() => undefined);
    if (signal.aborted) return;
    finished.push({ ...record, marks: { ...record.marks, ...marks } });
    onChange({ add: finished.slice(-1), remove: [waiting(record)] });
    onProgress({ done: finished.length, total: records.length });
  });
  return finished;
}

/** One at a time, so that no answer runs out of time because of another. Returns a sentence on how it went. */
export async function checkAgain(
  records: Graded[],
  items: Assignable[],
  listener: Listener,
): Promise<string> {
  const open = records.filter((record) => uncheckedIn(record, items).length > 0);
  if (open.length === 0) return '';
  const finished = await markAll(open, await loadChecks(items), 1, listener);
  const left = [...finished, ...open.slice(finished.length)].flatMap((record) => uncheckedIn(record, items));
  return left.length > 0 ? `${plural(left.length, 'answer')} could not be checked; see below.` : '';
}

/** Checks every hand-in in the files again, and returns a sentence on how it went. */
export async function gradeFiles(
  files: NamedFile[],
  assignment: Assignment,
  items: Assignable[],
  listener: Listener,
): Promise<string> {
  const problems: ResultRecord[] = [];
  const handIns: Graded[] = [];
  for (const each of await openFiles(files, listener.signal)) {
    if ('problem' in each) problems.push({ kind: 'problem', ...each });
    else if (each.handIn.assignment.id === assignment.id)
      handIns.push({ kind: 'graded', ...each, marks: {} });
    else {
      const { student, assignment: other } = each.handIn;
      const problem = `${student.name} handed in “${titleOf(other)}”, which is another assignment than this one.`;
      problems.push({ kind: 'problem', file: each.file, problem });
    }
  }
  listener.onChange({ add: [...problems, ...handIns.map(waiting)] });
  const graded = await markAll(handIns, await loadChecks(items), LANES, listener);
  if (listener.signal.aborted)
    return `Canceled after ${graded.length} of ${handIns.length} hand-ins. Those are kept, and the rest are listed below.`;
  const refused = problems.length > 0 && `${problems.length} could not be used; see below.`;
  return [`Graded ${plural(graded.length, 'hand-in')}.`, refused, await checkAgain(graded, items, listener)]
    .filter(Boolean)
    .join(' ');
}
