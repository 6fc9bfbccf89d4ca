import { useEffect, useMemo, type ReactNode } from 'react';
import { sum, titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import { formatMinutes, resolveItems, type Catalog } from '../../src/classroom/catalog.ts';
import { isLate } from '../../src/classroom/deadline.ts';
import { isDone, opened, student } from '../../src/classroom/following.ts';
import { LONGEST_NAME, writeHandIn } from '../../src/classroom/hand-in.ts';
import { download, fileNamePart } from '../../src/site/download.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useReport } from '../common/use-report.tsx';
import { useSavedWork } from '../common/use-stored.ts';
import { plural } from '../../src/site/plural.ts';
import { Deadline } from './Deadline.tsx';
import { downloadCalendar, printLink } from './links.ts';

export function AssignmentView({
  assignment,
  catalog,
}: {
  assignment: Assignment;
  catalog: Catalog;
}): ReactNode {
  useSavedWork();
  const [report, attempt] = useReport();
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
  const handIn = (): string => {
    const [name, id] = ['name', 'id'].map((key) => student.get(key)?.trim() ?? '');
    if (!name || !id)
      throw new Error(
        `Enter your ${name ? 'id or email' : 'name'} first, so that your instructor knows whose work this is.`,
      );
    const file = `${fileNamePart(title)}-${fileNamePart(name)}.json`;
    download(file, writeHandIn(assignment, { name, id }, Date.now()), 'application/json');
    return `Saved ${file}, with ${done.length} of ${known.length} items done. Nothing has been sent: give that file to your instructor.`;
  };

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
      {missing.length > 0 && (
        <p className="notice warning">
          The book no longer has {missing.join(', ')}. The rest works, and what is missing does not count
          against you.
        </p>
      )}
      <label className="field">
        {`${done.length} of ${known.length} done · ${sum(done.map(({ points }) => points))} of ${sum(known.map(({ points }) => points))} points · about ${formatMinutes(sum(known.map(({ minutes }) => minutes)))} in all`}
        <progress value={done.length} max={known.length || 1} />
      </label>
      <ol className="rows">
        {known.map(({ id, url, title, kind, section, points }) => (
          <li key={id}>
            <div>
              <a href={url}>{title}</a>
              <small>{`${kind} · section ${section.number}${points > 0 ? ` · ${plural(points, 'point')}` : ''}`}</small>
            </div>
            {isDone(id) && <span className="solved-mark">Done</span>}
          </li>
        ))}
      </ol>
      <form
        className="tile tool controls"
        onSubmit={(event) => {
          event.preventDefault();
          void attempt(handIn);
        }}
      >
        <p>
          Hand in saves one file with your code and answers. You can hand in again later; the latest file
          counts.
        </p>
        <div className="button-row">
          {Object.entries({ name: 'Your name', id: 'Student id or email' }).map(([key, label]) => (
            <label key={key} className="field grows">
              {label}
              <input
                maxLength={LONGEST_NAME}
                value={student.get(key) ?? ''}
                onChange={({ target }) => student.set(key, target.value)}
              />
            </label>
          ))}
          <Button type="submit" look="primary">
            Hand in
          </Button>
        </div>
        {report}
      </form>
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
    </>
  );
}
