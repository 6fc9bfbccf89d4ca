import type { ReactNode } from 'react';
import { student } from '../../src/classroom/following.ts';
import { mergeWork, unclaimedWork } from '../../src/storage/transfer.ts';
import { plural } from '../../src/text/plural.ts';
import { learner } from '../../src/storage/frame-name.ts';
import { Button } from '../common/Button.tsx';

/** In an LMS, offers work that was saved with no student's id, as older SCORM packages save it. */
export function UnclaimedWork({ assignment, ids }: { assignment: string; ids: string[] }): ReactNode {
  if (!learner) return null;
  const work = unclaimedWork(ids);
  const read = Object.keys(work.visits).filter((id) => work.visits[id].isRead);
  const count = new Set([...Object.keys({ ...work.edits, ...work.passes, ...work.answers }), ...read]).size;
  const decision = `unclaimed-${assignment}`;
  if (count === 0 || student.get(decision) === 'taken') return null;
  const take = (): void => {
    mergeWork(work);
    for (const store of [student, student.deviceWide()]) store.set(decision, 'taken');
  };
  return (
    <div className="notice tool controls">
      <p>{`This computer has earlier work on ${plural(count, 'item')} of this assignment, saved with no name. It counts for you only if you say that it is yours.`}</p>
      {student.deviceWide().get(decision) && <p>Another student has already said that it is theirs.</p>}
      <Button onClick={take}>That work is mine: bring it in</Button>
    </div>
  );
}
