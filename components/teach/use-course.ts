import { useState } from 'react';
import * as v from 'valibot';
import { newAssignment, newId, type Assignment, type Course } from '../../src/classroom/assignment.ts';
import { courses, withAssignment } from '../../src/classroom/course.ts';
import { recordIfUnknown, sent } from '../../src/classroom/versions.ts';
import { Store } from '../../src/storage/store.ts';
import { useSavedWork } from '../common/use-stored.ts';

/** The ids of the `course` and the `assignment` that are open. */
const choices = new Store('teaching', v.string());

export interface Teaching {
  all: Record<string, Course>;
  courseId: string;
  course: Course;
  assignment: Assignment;
  saveCourse(course: Course): void;
  /** Adds or replaces an assignment, and opens it. */
  saveAssignment(assignment: Assignment): void;
  /** A course from a file or a link may have been sent out already. */
  addCourse(course?: Course, origin?: 'new' | 'imported'): void;
  choose(what: 'course' | 'assignment', id: string): void;
}

/** There is always a course and an assignment to work on. They are saved at the first change. */
export function useCourse(): Teaching {
  useSavedWork();
  const [blank] = useState(() => ({ id: newId(), assignment: newAssignment('Assignment 1') }));
  const all = courses.all();
  const courseId =
    [choices.get('course') ?? '', ...Object.keys(all)].find((id) => Object.hasOwn(all, id)) ?? blank.id;
  const course = all[courseId] ?? { title: 'My course', assignments: [] };
  const assignment =
    course.assignments.find(({ id }) => id === choices.get('assignment')) ??
    course.assignments[0] ??
    blank.assignment;
  return {
    all,
    courseId,
    course,
    assignment,
    saveCourse: (next) => courses.set(courseId, next),
    saveAssignment(next) {
      recordIfUnknown(course.assignments.find(({ id }) => id === next.id) ?? { ...next, items: [] });
      courses.set(courseId, withAssignment(course, next));
      choices.set('assignment', next.id);
    },
    addCourse(added = { title: 'New course', assignments: [newAssignment('Assignment 1')] }, origin = 'new') {
      if (origin === 'new') for (const each of added.assignments) sent.set(each.id, []);
      const id = newId();
      courses.set(id, added);
      choices.set('course', id);
    },
    choose: (what, id) => choices.set(what, id),
  };
}
