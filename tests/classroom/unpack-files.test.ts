import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { writeHandIn } from '../../src/classroom/hand-in.ts';
import { openFiles } from '../../src/classroom/unpack-files.ts';
import { bytes } from '../support/storage.ts';

const handInOf = (name) => bytes(writeHandIn(newAssignment('T'), { name, id: '1' }, 1));
const good = handInOf('Ana');
const opened = async (...zips) =>
  (await openFiles(zips.map((zip) => ({ name: 'all.zip', file: new Blob([zip]) })))).map(
    ({ file, problem, handIn }) => [file, problem ?? handIn.student.name],
  );
/** Changes names in a finished zip, to ones that the library would not write. */
const renamed = (zip, from, to) =>
  Buffer.from(Buffer.from(zip).toString('latin1').replaceAll(from, to), 'latin1');

test('a zip from an LMS is opened whole, whatever is in it', async () => {
  const zip = zipSync({
    'ana/a.json': good,
    '__MACOSX/._a': good,
    'cut.json': good.slice(0, 60),
    'own.zip': zipSync({ 'b.txt': good }),
    'big.json': new Uint8Array(3e6),
  });
  expect(await opened(zip)).toEqual([
    ['all.zip/ana/a.json', 'Ana'],
    ['all.zip/cut.json', 'This hand-in is damaged or cut off.'],
    ['all.zip/own.zip/b.txt', 'Ana'],
    ['all.zip/big.json', 'This file is over 2 MB, the limit for a hand-in.'],
  ]);
  expect(String(await opened(zip.slice(0, 200)))).toMatch(/zip is damaged/);
  const many = Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`f${index}`, bytes('x')]));
  expect(String(await opened(zipSync(many, { level: 0 })))).toMatch(/5000 files/);
});

test('entries with one name are separate files', async () => {
  const zip = zipSync({ 'work1.json': good, 'work2.json': handInOf('Bo'), 'work3.json': bytes('?') });
  expect(await opened(renamed(zip, /work\d/g, 'works'))).toEqual([
    ['all.zip/works.json', 'Ana'],
    ['all.zip/works.json (2)', 'Bo'],
    ['all.zip/works.json (3)', 'This is not a Stepwise hand-in.'],
  ]);
});

test('an uploader’s accents survive a zip that does not declare its encoding', async () => {
  const zip = zipSync({ 'ZoXX/a': good, 'InYs/a': good, 'Søren/a': good });
  const files = await opened(renamed(renamed(zip, 'ZoXX', 'Zo\u00c3\u00ab'), 'InYs', 'In\u0082s'));
  expect(files.map(([file]) => file)).toEqual(['all.zip/Zoë/a', 'all.zip/Inés/a', 'all.zip/Søren/a']);
});
