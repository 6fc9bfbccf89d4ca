import type { ReactNode } from 'react';
import type { Course } from '../../src/classroom/assignment.ts';
import { exportCourse, isExported } from '../../src/classroom/course.ts';
import { MUCH_WORK, SEVEN_DAYS } from '../../src/storage/keeping.ts';
import { Button } from '../common/Button.tsx';

/** For a course of several assignments that has changed since it was last exported. */
export function CourseReminder({ courseId, course }: { courseId: string; course: Course }): ReactNode {
  const { assignments } = course;
  const isMuch = assignments.length > 1 && assignments.flatMap(({ items }) => items).length >= MUCH_WORK;
  if (!isMuch || isExported(courseId, course)) return null;
  return (
    <p className="notice offer">
      <span>{`This course has changes that are saved only in this browser. ${SEVEN_DAYS}`}</span>
      <Button look="quiet" onClick={() => exportCourse(courseId, course)}>
        Save a copy
      </Button>
    </p>
  );
}
