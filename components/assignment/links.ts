import type { Assignment, Course } from '../../src/classroom/assignment.ts';
import { titleOf } from '../../src/classroom/assignment.ts';
import { calendarOf } from '../../src/classroom/calendar.ts';
import { fragmentOf, type Shared } from '../../src/classroom/links.ts';
import { download, fileNamePart } from '../../src/links/download.ts';
import { urlOf } from '../../src/links/urls.ts';

export const linkTo = (shared: Shared): string => location.origin + urlOf('assignment/') + fragmentOf(shared);
export const assignmentLink = (assignment: Assignment): string => linkTo({ assignment });
export const printLink = (assignment: Assignment): string => urlOf('print/') + fragmentOf({ assignment });

export function downloadCalendar(course: Course): string {
  if (!course.assignments.some(({ due }) => due))
    throw new Error('There is no due date to put in a calendar.');
  download(
    `${fileNamePart(titleOf(course))}.ics`,
    calendarOf(course, assignmentLink, Date.now()),
    'text/calendar',
  );
  return 'The calendar file is saved.';
}
