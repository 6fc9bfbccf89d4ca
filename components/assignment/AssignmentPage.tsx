import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { titleOf, type Course } from '../../src/classroom/assignment.ts';
import { isDone, opened } from '../../src/classroom/following.ts';
import { readLink, type Shared } from '../../src/classroom/links.ts';
import { Button } from '../common/Button.tsx';
import { useBook } from '../common/use-book.ts';
import { useReport } from '../common/use-report.tsx';
import { useSavedWork } from '../common/use-stored.ts';
import { AssignmentView } from './AssignmentView.tsx';
import { Deadline } from './Deadline.tsx';
import { assignmentLink, downloadCalendar } from './links.ts';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function read(hash: string): Shared | Error | undefined {
  try {
    return hash === '' ? undefined : readLink(hash);
  } catch (error) {
    return error as Error;
  }
}

const progressOf = (items: { id: string }[]): string =>
  `${items.filter(({ id }) => isDone(id)).length} of ${items.length} done`;

function CourseView({ course }: { course: Course }): ReactNode {
  const [report, attempt] = useReport();
  return (
    <>
      <h1>{titleOf(course)}</h1>
      <ul className="rows">
        {course.assignments.map((assignment) => (
          <li key={assignment.id}>
            <div>
              <a href={assignmentLink(assignment)}>{titleOf(assignment)}</a>
              <small>
                <Deadline due={assignment.due} />
              </small>
            </div>
            <span className="tag">{progressOf(assignment.items)}</span>
          </li>
        ))}
      </ul>
      <Button onClick={() => void attempt(() => downloadCalendar(course))}>
        Add the deadlines to a calendar
      </Button>
      {report}
    </>
  );
}

export function AssignmentPage(): ReactNode {
  const hash = useSyncExternalStore(
    onHashChange,
    () => location.hash,
    () => '',
  );
  const shared = useMemo(() => read(hash), [hash]);
  const loaded = useBook();
  const earlier = useSavedWork() ? Object.entries(opened.all()) : [];
  if (typeof loaded !== 'string' && shared && !(shared instanceof Error)) {
    return 'course' in shared ? (
      <CourseView course={shared.course} />
    ) : (
      <AssignmentView key={hash} assignment={shared.assignment} catalog={loaded.catalog} />
    );
  }
  return (
    <>
      <h1>Your assignments</h1>
      {shared instanceof Error && (
        <p className="notice error" role="alert">
          {shared.message}
        </p>
      )}
      <p>
        {typeof loaded === 'string'
          ? loaded
          : 'Open the link that your instructor gave you. Assignments that you have opened in this browser are listed here.'}
      </p>
      <ul className="rows">
        {typeof loaded !== 'string' &&
          earlier.map(([id, { title, fragment, items }]) => (
            <li key={id}>
              <div>
                <a href={fragment}>{title}</a>
              </div>
              <span className="tag">{progressOf(items)}</span>
            </li>
          ))}
      </ul>
    </>
  );
}
