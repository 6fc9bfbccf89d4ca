import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settling } from '../../src/classroom/identity/credit.ts';
import { changed } from '../../src/classroom/results.ts';
import { bookOf, graded, resultsOf, student } from '../support/classroom.ts';

const ROSTER = [
  student('Núñez Ortega, Ana María', '00121', {
    email: 'anunez@example.edu',
    login: 'anunez',
    canvasId: '71',
  }),
  student('Robert Müller', '00122', { email: 'rmuller@example.edu', login: 'r_muller', canvasId: '72' }),
  student('林小梅', '00123'),
  student('Christopher Vale', '00124'),
  student('Christine Vale', '00125'),
  student('Yuriy Snegov', '00126'),
  student('Kim Minjun', '00127'),
  student('Wei Zhang', '55001'),
  student('Wei Zhang', '77002'),
];
const moodle = (name) => `all.zip/${name}_31_assignsubmission_file/work.json`;
const outcomeOf = (book) => (book.conflicts.length > 0 ? 'conflict' : ROSTER.indexOf(book.rows[0].student));
const whose = (name, id, file) => outcomeOf(bookOf(resultsOf(graded(name, id, { file })), ROSTER));

test.each([
  ['ana nunez', '121', undefined, 0],
  ['NÚÑEZ Ana', 'ANunez@example.edu', undefined, 0],
  ['A. Núñez', 'anunez', undefined, 0],
  ['Ana Núñez', 'ana@elsewhere.test', undefined, 0],
  ['00121', 'Ana Núñez', undefined, 0],
  ['Bob Mueller', '00122', undefined, 1],
  ['Skip Müller', '#00122', undefined, 1],
  ['Skip Müller', '00122', undefined, 1],
  ['Robret Muller', '00122', undefined, 1],
  ['Xiaomei Lin', '00123', undefined, 2],
  ['Юрий Снегов', '00126', undefined, 5],
  ['김민준', '00127', undefined, 6],
  ['Zhang Wei', '77002', undefined, 8],
  ['Chris Vale', '00124', moodle('Christopher Vale'), 3],
  ['Robert Müller', '00129', moodle('Robert Müller'), 1],
  ['Robert Müller', '00122', moodle('Participant'), 1],
  ['Robert Müller', '00122', 'mullerrobert_LATE_72_900_work.json', 1],
  ['Christine Vale', '00125', 'valechristine_75_900_work.json', 4],
  ['Robert Müller', '00122', 'Week_1_r_muller_attempt_2027-01-05-10-00-00_work.json', 1],
  ['Robert Müller', '00122', moodle('Teilnehmer_in'), 1],
  ['Robert Müller', '00122', 'submissions_2027_01_05.zip/work.json', 1],
  ['Robert Müller', '00122', 'cs_101_555_fall/work.json', 1],
  ['Grace Müller', '00122', moodle('Grace Müller'), 'conflict'],
  ['Someone New', '98765', undefined, -1],
  ['Roberta Müller', 'none', moodle('Roberta Müller'), 'conflict'],
  ['Robert Müller', '00121', undefined, 'conflict'],
  ['Robert Müller', '00129', undefined, 'conflict'],
  ['Someone New', '00122', undefined, 'conflict'],
  ['Robert Stone', '00122', undefined, 'conflict'],
  ['Christine Vale', '00124', undefined, 'conflict'],
  ['Chris Vale', '00124', undefined, 'conflict'],
  ['赵小梅', '00123', undefined, 'conflict'],
  ['森川 葵', '00122', undefined, 'conflict'],
  ['Wei Zhang', 'none', undefined, 'conflict'],
  ['Robert Müller', '00122', moodle('Yuriy Snegov'), 'conflict'],
  ['Robert Müller', '00122', moodle('Someone New'), 'conflict'],
  ['Christine Vale', '00125', moodle('Christopher Vale'), 'conflict'],
  ['Robert Müller', '00122', 'nunezortegaanamaria_71_900_work.json', 'conflict'],
  ['Robert Müller', '00122', 'mullerrobert_99_900_work.json', 'conflict'],
  ['Robert Müller', '00122', 'Week 1_anunez_attempt_2027-01-05-10-00-00_work.json', 'conflict'],
  ['Robert Müller', '00122', '12-34 - Yuriy Snegov - Jan 5, 2027 1000 AM/work.json', 'conflict'],
  ['Robert Müller', '00122', 'class/Yuriy Snegov/work.json', 'conflict'],
])('%s, %s, in %s goes to %s', (name, id, file, expected) => {
  expect(whose(name, id, file)).toBe(expected);
});

test('whatever id is typed beside a right name, the points go to that student or to nobody', () => {
  const ids = fc.oneof(
    fc.constantFrom(...ROSTER.flatMap(({ id, email }) => [id, email || id])),
    fc.stringMatching(/^001\d\d$/),
  );
  fc.assert(
    fc.property(fc.nat(6), ids, fc.boolean(), (index, id, isUploaded) => {
      const { name } = ROSTER[index];
      expect([index, 'conflict']).toContain(whose(name, id, isUploaded ? moodle(name) : undefined));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a conflict is settled in one step, and the step can be taken back', () => {
  const results = resultsOf(graded('Robert Müller', '00121', { passed: ['a/two'] }));
  const [conflict] = bookOf(results, ROSTER).conflicts;
  expect(conflict.candidates).toEqual([ROSTER[1], ROSTER[0]]);
  const settled = changed(results, settling(conflict, ROSTER[1]));
  // A roster that is loaded again holds other objects.
  const { rows, conflicts } = bookOf(settled, structuredClone(ROSTER));
  expect([rows.map(({ id, total, notes }) => [id, total, notes]), conflicts]).toEqual([
    [['00122', 2, ['credited by you']]],
    [],
  ]);
  expect(bookOf(changed(settled, settling(conflict)), ROSTER).conflicts).toHaveLength(1);
  expect(bookOf(changed(results, settling(conflict, null)), ROSTER)).toMatchObject({
    rows: [],
    conflicts: [],
    setAside: [{}],
  });
});

test('a newcomer does not keep the id of a classmate', () => {
  const results = resultsOf(graded('Someone New', '00122'));
  const [conflict] = bookOf(results, ROSTER).conflicts;
  const { rows } = bookOf(changed(results, settling(conflict, conflict.candidates.at(-1))), ROSTER);
  expect(rows.map(({ name, id }) => [name, id])).toEqual([['Someone New', '']]);
});

test('with no roster, one id under two names credits neither, and a roster reopens a decision that it contradicts', () => {
  const results = resultsOf(graded('Robert Müller', '00121'), graded('Ana Núñez', '00121', { at: 2 }));
  const { rows, conflicts } = bookOf(results);
  expect([rows.length, conflicts.length]).toEqual([0, 2]);
  const robert = conflicts.find(({ claim }) => claim.name.startsWith('R'));
  const settled = changed(results, settling(robert, robert.candidates[0]));
  expect(bookOf(settled).rows.map(({ name }) => name)).toEqual(['Ana Núñez', 'Robert Müller']);
  expect(bookOf(settled, ROSTER).conflicts[0].conflict).toMatch(/this roster gives that id to Núñez/);
});

test.each([[ROSTER], [[]]])(
  'a file uploaded by its author and by a friend counts for the author',
  (roster) => {
    const copy = (uploader) =>
      graded('Robert Müller', '00122', { file: moodle(uploader), passed: ['a/one'] });
    const { rows, conflicts } = bookOf(resultsOf(copy('Robert Müller'), copy('Yuriy Snegov')), roster);
    expect(rows.map(({ name, handIns }) => [name, handIns.length])).toEqual([['Robert Müller', 1]]);
    expect(conflicts.map(({ conflict }) => conflict)).toEqual([
      'Yuriy Snegov uploaded Robert Müller’s file.',
    ]);
  },
);

test('the same file is one hand-in, under any name and from any place', () => {
  const copies = ['a.json', 'a (1).json', moodle('Robert Müller')].map((file) =>
    graded('Robert Müller', '00122', { file }),
  );
  expect(bookOf(resultsOf(...copies), ROSTER).rows.map(({ notes }) => notes)).toEqual([[]]);
});

const uploaded = (name, id, number) =>
  graded(name, id, { at: number, file: `${name}_${number}_assignsubmission_file/a.json` });
const brief = ({ rows, conflicts }) => [
  rows.map(({ name }) => name),
  conflicts.map(({ claim }) => claim.name),
];

test('two uploaders are two people, however alike their names', () => {
  const results = resultsOf(uploaded('Daniel Kim', '1001', 1), uploaded('Danielle Kim', '1001', 2));
  expect(brief(bookOf(results, [student('Daniel Kim', '1001')]))).toEqual([['Daniel Kim'], ['Danielle Kim']]);
  const { rows, conflicts } = bookOf(results);
  expect(brief({ rows, conflicts })).toEqual([[], ['Daniel Kim', 'Danielle Kim']]);
  const settled = changed(results, settling(conflicts[1], conflicts[1].candidates[0]));
  expect(brief(bookOf(settled))).toEqual([['Daniel Kim', 'Danielle Kim'], []]);
  const namesakes = resultsOf(uploaded('Wei Zhang', '55001', 1), uploaded('Wei Zhang', '55001', 2));
  expect(brief(bookOf(namesakes, ROSTER))).toEqual([[], ['Wei Zhang', 'Wei Zhang']]);
  expect(brief(bookOf(namesakes, ROSTER.slice(0, -1)))).toEqual([['Wei Zhang'], []]);
});

test('order tells apart classmates whose names are the same words', () => {
  const roster = [student('Li Yang', '30010'), student('Yang Li', '30011')];
  for (const file of [graded('Yang Li', '30010'), uploaded('Yang Li', '30010', 1)])
    expect(brief(bookOf(resultsOf(file), roster))).toEqual([[], ['Yang Li']]);
});

test('a second copy of a file does not get round a decision on the first', () => {
  const loose = resultsOf(graded('Robert Müller', '00122'));
  const [{ handIns }] = bookOf(loose, ROSTER).rows;
  const withCopy = (owner) =>
    changed(changed(loose, settling(handIns[0], owner)), { add: [uploaded('Robert Müller', '00122', 1)] });
  expect(brief(bookOf(withCopy(ROSTER[5]), ROSTER))).toEqual([['Yuriy Snegov'], ['Robert Müller']]);
  expect(brief(bookOf(withCopy(null), ROSTER))).toEqual([[], ['Robert Müller']]);
  expect(brief(bookOf(withCopy(ROSTER[1]), ROSTER))).toEqual([['Robert Müller'], []]);
});

test('a name with no letters agrees with itself', () => {
  expect(brief(bookOf(resultsOf(graded('?', '1'), graded('?', '1', { at: 2 }))))).toEqual([['?'], []]);
});
