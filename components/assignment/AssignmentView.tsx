import { useEffect, useMemo, type ReactNode } from 'react';
import { pointsOf, sum, titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import { formatMinutes, resolveItems, type Catalog } from '../../src/classroom/catalog.ts';
import { isLate } from '../../src/classroom/deadline.ts';
import { isDone, isDoneHere, opened, student } from '../../src/classroom/following.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useSavedWork } from '../common/use-stored.ts';
import { plural } from '../../src/text/plural.ts';
import { Transfer } from '../progress/Transfer.tsx';
import { Deadline } from './Deadline.tsx';
import { HandInForm } from './HandInForm.tsx';
import { downloadCalendar, printLink } from './links.ts';
import { UnclaimedWork } from './UnclaimedWork.tsx';

export function AssignmentView({
  assignment,
  catalog,
}: {
  assignment: Assignment;
  catalog: Catalog;
}): ReactNode {
  useSavedWork();
  const { known, missing } = useMemo(() => resolveItems(assignment, catalog), [assignment, catalog]);
  const title = titleOf(assignment);
  useEffect(() => {
    const items = known.map(({ id, title, url, points }) => ({ id, title, url, points }));
    opened.set(assignment.id, {
      title,
      fragment: location.hash,
      items,
      hints: assignment.hints,
      solutions: assignment.solutions,
    });
    student.set('following', assignment.id);
  }, [assignment, known, title]);

  const done = known.filter(({ id }) => isDone(id));

  return (
    <>
      <p className="eyebrow">Assignment</p>
      <h1>{title}</h1>
      <p className="lede">
        <Deadline due={assignment.due} />
        {isLate(assignment.due, Date.now()) && '. That has passed, but you can still hand in.'}
      </p>
      {assignment.instructions && <p className="instructions">{assignment.instructions}</p>}
      <StorageWarning />
      <UnclaimedWork assignment={assignment.id} ids={known.map(({ id }) => id)} />
      {missing.length > 0 && (
        <p className="notice warning">
          The book no longer has {missing.join(', ')}. The rest works, and what is missing does not count
          against you.
        </p>
      )}
      <label className="field">
        {`${done.length} of ${known.length} done · ${pointsOf(done)} of ${pointsOf(known)} points · about ${formatMinutes(sum(known.map(({ minutes }) => minutes)))} in all`}
        <progress value={done.length} max={known.length || 1} />
      </label>
      <ol className="rows">
        {known.map(({ id, url, title, kind, section, points }) => (
          <li key={id}>
            <div>
              <a href={url}>{title}</a>
              <small>{`${kind} · section ${section.number}${points > 0 ? ` · ${plural(points, 'point')}` : ''}`}</small>
            </div>
            {isDone(id) && (
              <span className="solved-mark">{isDoneHere(id) ? 'Done' : 'Done on another device'}</span>
            )}
          </li>
        ))}
      </ol>
      <HandInForm assignment={assignment} items={known} />
      <p className="button-row controls">
        <a className="button quiet" href={printLink(assignment)}>
          Print the assignment
        </a>
        {assignment.due && (
          <Button look="quiet" onClick={() => downloadCalendar({ title, assignments: [assignment] })}>
            Add to a calendar
          </Button>
        )}
      </p>
      <h2 className="controls">Keep your work</h2>
      <Transfer />
    </>
  );
}
