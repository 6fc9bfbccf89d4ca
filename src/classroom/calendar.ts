import { titleOf, type Assignment, type Course } from './assignment.ts';
import { deadlineOf } from './deadline.ts';

const LINE_BYTES = 75;

const stamp = (instant: number): string => new Date(instant).toISOString().replace(/[-:]|\.\d+/g, '');
const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

/** RFC 5545 limits a line in bytes, and a character may not be split. */
function folded(line: string): string {
  const encoder = new TextEncoder();
  let [text, bytes] = ['', 0];
  for (const character of line) {
    const { length } = encoder.encode(character);
    if (bytes + length > LINE_BYTES) [text, bytes] = [`${text}\r\n `, 1];
    text += character;
    bytes += length;
  }
  return text;
}

/** An iCalendar file with an event at each deadline. */
export function calendarOf(course: Course, linkOf: (assignment: Assignment) => string, now: number): string {
  const events = course.assignments.flatMap((assignment) => {
    const { id, due, instructions } = assignment;
    if (!due) return [];
    return [
      'BEGIN:VEVENT',
      `UID:${id}@stepwise`,
      `DTSTAMP:${stamp(now)}`,
      `DTSTART:${stamp(deadlineOf(due))}`,
      `SUMMARY:${escaped(`Due: ${titleOf(assignment)}`)}`,
      `DESCRIPTION:${escaped(`${instructions}\n${linkOf(assignment)}`.trim())}`,
      `URL:${linkOf(assignment)}`,
      'END:VEVENT',
    ];
  });
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Stepwise//Course//EN',
    `X-WR-CALNAME:${escaped(titleOf(course))}`,
    ...events,
    'END:VCALENDAR',
  ];
  return `${lines.map(folded).join('\r\n')}\r\n`;
}
