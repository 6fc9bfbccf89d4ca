import { lazy, Suspense, useState, type ReactNode } from 'react';
import { MOST_ASSIGNMENTS, newAssignment, titleOf } from '../../src/classroom/assignment.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useBook, type LoadedBook } from '../common/use-book.ts';
import { AssignmentForm } from './AssignmentForm.tsx';
import { CoursePanel } from './CoursePanel.tsx';
import { CourseReminder } from './CourseReminder.tsx';
import { Outline } from './Outline.tsx';
import { useCourse } from './use-course.ts';

const GradePanel = lazy(() => import('./GradePanel.tsx'));

const VIEWS = ['Assign', 'Grade', 'Course'];

function Desk({ book, catalog }: LoadedBook): ReactNode {
  const teaching = useCourse();
  const { course, assignment, saveAssignment } = teaching;
  const [view, setView] = useState(
    VIEWS.find((name) => location.hash === `#${name.toLowerCase()}`) ?? 'Assign',
  );
  const show = (name: string): void => {
    history.replaceState(null, '', `#${name.toLowerCase()}`);
    setView(name);
  };
  const listed = course.assignments.length > 0 ? course.assignments : [assignment];
  return (
    <div className="tool">
      <div className="desk-bar">
        <div className="segments" role="group" aria-label="View">
          {VIEWS.map((name) => (
            <Button key={name} aria-pressed={name === view} onClick={() => show(name)}>
              {name}
            </Button>
          ))}
        </div>
        {view !== 'Course' && (
          <select
            aria-label="Assignment"
            value={assignment.id}
            onChange={({ target }) => teaching.choose('assignment', target.value)}
          >
            {listed.map((each) => (
              <option key={each.id} value={each.id}>
                {titleOf(each)}
              </option>
            ))}
          </select>
        )}
        {view === 'Assign' && (
          <Button
            disabled={listed.length >= MOST_ASSIGNMENTS}
            onClick={() => saveAssignment(newAssignment(`Assignment ${course.assignments.length + 1}`))}
          >
            New assignment
          </Button>
        )}
      </div>
      <StorageWarning />
      {view === 'Assign' && (
        <div className="desk" key={assignment.id}>
          <Outline
            book={book}
            catalog={catalog}
            items={assignment.items}
            onChange={(items) => saveAssignment({ ...assignment, items })}
          />
          <AssignmentForm {...teaching} catalog={catalog} />
        </div>
      )}
      {view === 'Grade' && (
        <Suspense>
          <GradePanel key={`${teaching.courseId} ${assignment.id}`} {...teaching} catalog={catalog} />
        </Suspense>
      )}
      {view === 'Course' && <CoursePanel {...teaching} catalog={catalog} onEdit={() => show('Assign')} />}
      <CourseReminder courseId={teaching.courseId} course={course} />
    </div>
  );
}

export function TeachPage(): ReactNode {
  const loaded = useBook();
  return typeof loaded === 'string' ? <p>{loaded}</p> : <Desk {...loaded} />;
}
