import { expect, test } from 'vitest';
import { decodeRoster, parseRoster } from '../../src/classroom/roster.ts';
import { bytes } from '../support/storage.ts';

const CLEAN = 'Name,ID,Email\n"Núñez, Ana",00123,ana@example.edu\nBo Li,456,bo@example.edu\n';
const withSeparator = (separator) =>
  ['Name|ID|Email', 'Núñez, Ana|00123|ana@example.edu', 'Bo Li|456|bo@example.edu']
    .join('\n')
    .replaceAll('|', separator);
const read = (file) => parseRoster(decodeRoster(typeof file === 'string' ? bytes(file) : file).text);
const brief = (file) => read(file).map(({ name, id, email }) => [name, id, email]);
const STUDENTS = [
  ['Núñez, Ana', '00123', 'ana@example.edu'],
  ['Bo Li', '456', 'bo@example.edu'],
];

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': bytes(`\ufeff${withSeparator('\t')}`, 'utf16le'),
    'big-endian UTF-16': new Uint8Array(Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()),
    'Windows-1252': bytes(CLEAN, 'latin1'),
    'decomposed accents': CLEAN.normalize('NFD'),
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\``,
    semicolons: withSeparator(';'),
    'a sep line': `sep=;\r\n${withSeparator(';')}`,
    'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'a title and empty rows': `CS 101, spring\n\n${CLEAN.replaceAll('\n', '\n,,\n')}`,
    'a title that is a column name': `Student\n${CLEAN}`,
    'any case': CLEAN.replace('Name,ID,Email', ' NAME , student_id,E-Mail'),
    'ids guarded for Excel': withSeparator('\t').replace('00123', '="00123"'),
    'pasted rows with no header': withSeparator('\t').replace(/.*\n/, ''),
    'a repeated student': `${CLEAN}Bo Li,456,bo@example.edu`,
  }),
)('%s', (_, file) => {
  expect(brief(file)).toEqual(STUDENTS);
});

test("Canvas's export", () => {
  const file =
    'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"Núñez, Ana",77,00123,ana,A,9\n"Student, Test",99,,abc,A,\n';
  expect(read(file)).toEqual([
    { name: 'Núñez, Ana', canvasId: '77', id: '00123', login: 'ana', section: 'A', email: '' },
  ]);
});

test("Moodle's export", () => {
  const file =
    '"First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"\nAna,Núñez,00123,,,ana@example.edu,-\n';
  expect(brief(file)).toEqual([['Ana Núñez', '00123', 'ana@example.edu']]);
});

test.each(
  [
    ['', /no students/],
    ['Name,ID\n', /no students/],
    ['some notes\nabout nothing', /No header/],
    ['Name,ID\n"Ana,1\nBo,2', /quote.*row 2/],
    ['Name,ID\nNúñez, Ana,1', /more cells than the header/],
    ['Name,ID\nAna,1\nBo,1', /same id/],
    ['Name,ID\nAna,1.23E+11', /Format that column as text/],
    [Buffer.concat([bytes(CLEAN), bytes('Zoë,7,', 'latin1')]), /mixes UTF-8/],
    ['PK\u0003\u0004', /workbook/],
    ['{"format":"x"}', /JSON/],
    ['x'.repeat(2_000_001), /over 2 MB/],
  ].map(([file, message]) => [message, file]),
)('refused: %s', (message, file) => {
  expect(() => read(file)).toThrow(message);
});
