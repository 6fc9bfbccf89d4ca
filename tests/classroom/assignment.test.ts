import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { calendarOf } from '../../src/classroom/calendar.ts';
import { inNewTerm, readCourse, writeCourse } from '../../src/classroom/course.ts';
import { deadlineOf, isLate } from '../../src/classroom/deadline.ts';
import { fragmentOf, readLink } from '../../src/classroom/links.ts';
import { pack } from '../../src/links/packed.ts';
import { bytes } from '../support/storage.ts';

const due = (local, zone = 'America/New_York') => ({ local, zone });
const assignment = {
  ...newAssignment('Núñez; <b>1</b>, 漢字'),
  instructions: `Line one\n${'é'.repeat(90)}`,
  items: [{ id: 'a/b', points: 0.5 }],
  due: due('2027-03-12T23:59'),
};
const course = {
  title: 'C',
  assignments: [
    assignment,
    { ...newAssignment('Two'), due: due('2027-03-19T23:59') },
    newAssignment('No date'),
  ],
};

test.each([
  [due('2027-03-13T23:59'), '2027-03-14T04:59Z'],
  [due('2027-03-14T23:59'), '2027-03-15T03:59Z'],
  [due('2027-03-14T02:30'), '2027-03-14T07:30Z'],
  [due('2027-11-07T01:30'), '2027-11-07T05:30Z'],
  [due('2027-01-01T00:00', 'Asia/Kathmandu'), '2026-12-31T18:15Z'],
])('%j is the instant %s', (given, instant) => {
  expect(deadlineOf(given)).toBe(Date.parse(instant));
  expect([59_999, 60_000].map((after) => isLate(given, Date.parse(instant) + after))).toEqual([false, true]);
});

test('a new term keeps the hour and the spacing, and gets new ids', () => {
  const { assignments } = inNewTerm(course, '2027-11-05');
  expect(assignments.map((each) => each.due?.local)).toEqual([
    '2027-11-05T23:59',
    '2027-11-12T23:59',
    undefined,
  ]);
  expect(assignments[0].id).not.toBe(assignment.id);
});

test('links and files give back what went in', () => {
  expect(readLink(`https://example.edu/assignment/${fragmentOf({ assignment })}.`)).toEqual({ assignment });
  expect(readLink(fragmentOf({ course }))).toEqual({ course });
  expect(readCourse(bytes(writeCourse(course)))).toEqual(course);
});

test('every cut and every changed character of a link is noticed', () => {
  const link = fragmentOf({ assignment });
  for (let at = 1; at < link.length; at++) {
    expect(() => readLink(link.slice(0, at))).toThrow(/cut off or damaged/);
    expect(() => readLink(link.slice(0, at) + (link[at] === 'x' ? 'y' : 'x') + link.slice(at + 1))).toThrow(
      /cut off or damaged/,
    );
  }
});

test('a newer, impossible or oversized link is refused', () => {
  expect(() => readLink(`#work=${pack(2, assignment)}`)).toThrow(/newer Stepwise/);
  expect(() =>
    readLink(`#work=${pack(1, { ...assignment, due: due('2027-01-01T00:00', 'Mars/Olympus') })}`),
  ).toThrow(/damaged/);
  expect(() => readLink(`#work=${pack(1, 'a'.repeat(5e6))}`)).toThrow(/more than Stepwise can open/);
});

test('another parser reads the calendar', () => {
  const text = calendarOf(course, () => 'https://example.edu/#x', 0);
  const events = new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents('vevent')
    .map((each) => new ICAL.Event(each));
  expect(events.map(({ startDate }) => startDate.toJSDate().toISOString())).toEqual([
    '2027-03-13T04:59:00.000Z',
    '2027-03-20T03:59:00.000Z',
  ]);
  expect([events[0].summary, events[0].description]).toEqual([
    `Due: ${assignment.title}`,
    `${assignment.instructions}\nhttps://example.edu/#x`,
  ]);
  expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
});
