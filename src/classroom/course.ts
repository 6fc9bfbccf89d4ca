import { download, fileNamePart } from '../links/download.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { readFile, writeFile } from '../text/text-file.ts';
import { downloaded } from '../storage/keeping.ts';
import { Store } from '../storage/store.ts';
import {
  courseSchema,
  MOST_ASSIGNMENTS,
  newId,
  titleOf,
  type Assignment,
  type Course,
} from './assignment.ts';
import { shiftedBy } from './deadline.ts';

/** The instructor's courses, by a random id. */
export const courses = new Store('course', courseSchema);

export const COURSE_FILE = {
  format: 'stepwise-course',
  version: 1,
  noun: 'course file',
  mostMegabytes: 2,
  schema: courseSchema,
};

export const writeCourse = (course: Course): string => writeFile(COURSE_FILE, course);
export const readCourse = (bytes: Uint8Array): Course => readFile(COURSE_FILE, bytes);

export const isExported = (id: string, course: Course): boolean =>
  downloaded.get(id) === fingerprint(writeCourse(course));

/** Returns what to tell the instructor. */
export function exportCourse(id: string, course: Course): string {
  const [name, text] = [`${fileNamePart(titleOf(course))}.course.json`, writeCourse(course)];
  download(name, text, 'application/json');
  downloaded.set(id, fingerprint(text));
  return `Saved ${name}.`;
}

export function withAssignment(course: Course, assignment: Assignment): Course {
  const place = course.assignments.findIndex(({ id }) => id === assignment.id);
  if (place < 0 && course.assignments.length >= MOST_ASSIGNMENTS)
    throw new Error(`A course can hold ${MOST_ASSIGNMENTS} assignments.`);
  return {
    ...course,
    assignments: place < 0 ? [...course.assignments, assignment] : course.assignments.with(place, assignment),
  };
}

/** A copy whose first deadline is on `firstDate`. Its ids are new, so last term's hand-ins do not count. */
export function inNewTerm(course: Course, firstDate: string): Course {
  const [first] = course.assignments.flatMap(({ due }) => due?.local.slice(0, 10) ?? []).sort();
  const days = Math.round((Date.parse(firstDate) - Date.parse(first)) / 86_400_000);
  return {
    ...course,
    assignments: course.assignments.map((each) => ({
      ...each,
      id: newId(),
      due: each.due && shiftedBy(each.due, days),
    })),
  };
}
