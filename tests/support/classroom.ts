import { gradebookOf } from '../../src/classroom/gradebook.ts';
import { changed } from '../../src/classroom/results.ts';
import { BLANK_ENTRY } from '../../src/classroom/roster/entry.ts';

export const ITEMS = [
  { id: 'a/one', title: 'One', points: 1, kind: 'exercise' },
  { id: 'a/two', title: 'Two', points: 2, kind: 'exercise' },
];

export const student = (name, id, more) => ({ ...BLANK_ENTRY, name, id, ...more });

/** A graded file. Unless `work` says otherwise, each passed item has code that nobody else has. */
export function graded(name, id, { at = 1, file = `${name}-${at}.json`, passed = [], work, items } = {}) {
  const answers = work ?? Object.fromEntries(passed.map((item) => [item, `${name} ${id} ${at} ${item}`]));
  return {
    kind: 'graded',
    file,
    handIn: {
      assignment: { id: 'sample', title: 'T', items },
      student: { name, id },
      at,
      work: answers,
      read: [],
    },
    marks: Object.fromEntries(
      Object.keys(answers).map((item) => [item, { isPassed: passed.includes(item) }]),
    ),
  };
}

export const resultsOf = (...add) => changed(new Map(), { add });

export const bookOf = (results, roster = [], { items = ITEMS, sentOut = [] } = {}) =>
  gradebookOf({ items, current: items, sentOut, roster, results });
