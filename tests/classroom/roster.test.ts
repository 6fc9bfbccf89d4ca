import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layoutOf } from '../../src/classroom/roster/layout.ts';
import { fileSource } from '../../src/classroom/roster/source.ts';
import { layoutFor, studentsIn } from '../../src/classroom/roster/students.ts';
import { bytes } from '../support/storage.ts';

const CLEAN = 'Name,ID,Email\n"Núñez, Ana",00123,ana@example.edu\nBo Li,456,bo@example.edu\n';
const withSeparator = (separator) =>
  ['Name|ID|Email', 'Núñez, Ana|00123|ana@example.edu', 'Bo Li|456|bo@example.edu']
    .join('\n')
    .replaceAll('|', separator);
async function opened(file) {
  const source = await fileSource(typeof file === 'string' ? bytes(file) : file);
  const layout = layoutOf(source.readings[0].table());
  return { students: studentsIn(layout), doubts: [source.doubt ?? [], layout.doubts].flat(), source };
}
const read = async (file) => (await opened(file)).students;
const brief = async (file) => (await read(file)).map(({ name, id, email }) => [name, id, email]);
const lines = (students) => students.map((each) => Object.values(each).join('|').replace(/\|+$/, ''));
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
)('%s', async (_, file) => {
  expect(await brief(file)).toEqual(STUDENTS);
});

test("Canvas's export", async () => {
  const file =
    'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"Núñez, Ana",77,00123,ana,A,9\n"Student, Test",99,,abc,A,\n';
  expect(await read(file)).toEqual([
    { name: 'Núñez, Ana', canvasId: '77', id: '00123', login: 'ana', section: 'A', email: '' },
  ]);
});

test("Moodle's export", async () => {
  const file =
    '"First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"\nAna,Núñez,00123,,,ana@example.edu,-\n';
  expect(await brief(file)).toEqual([['Ana Núñez', '00123', 'ana@example.edu']]);
});

test.each(
  Object.entries({
    'no header': [
      'Ana,Núñez,anunez@example.edu\nBo,Lindt,blindt@example.edu',
      'Ana Núñez||anunez@example.edu',
      'Bo Lindt||blindt@example.edu',
    ],
    'no header, last name first': [
      '1\tNúñez\tAna\t00123\tanunez@example.edu\n2\tLindt\tBo\t00456\tblindt@example.edu',
      'Ana Núñez|00123|anunez@example.edu',
      'Bo Lindt|00456|blindt@example.edu',
    ],
    'a language that has no list of headers': [
      'Jina,Jina la ukoo,Nambari,Barua pepe,Alama,Wakati\nAsha,Mwita,00123,a@example.edu,33.33,1798122995\n"Juma Ali",Said,,j@example.edu,-,1798122995',
      'Asha Mwita|00123|a@example.edu',
      'Juma Ali Said||j@example.edu',
    ],
    'a grade and a timestamp, with no ids': [
      'Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Kurs gesamt,Zuletzt geladen\nAna,Núñez,,a@example.edu,13.00,1798122995',
      'Ana Núñez||a@example.edu',
    ],
    'Name beside Vorname': [
      'Matrikelnummer;Name;Vorname\n00123;Voss;Ana\n00124;Voss;Bo',
      'Ana Voss|00123',
      'Bo Voss|00124',
    ],
    'Nombre beside Apellidos': [
      'Nombre,Apellido(s),Número de ID\nAna,Núñez Gil,00123',
      'Ana Núñez Gil|00123',
    ],
    'a patronymic': ['Фамилия;Имя;Отчество;Логин\nЛесная;Ада;Юрьевна;ales', 'Ада Юрьевна Лесная|||ales'],
    'row numbers': [
      '序号,学号,姓名,性别\n1,20270001,周远,男\n2,20270002,许小禾,女',
      '周远|20270001',
      '许小禾|20270002',
    ],
    'a phone and a birthday': [
      'No.,Name,Mobile,Born,Reg\n1,Ana Núñez,07700900001,2004-05-06,B1234\n2,Bo Lindt,07700900002,2005-01-02,B1299',
      'Ana Núñez|B1234',
      'Bo Lindt|B1299',
    ],
    Brightspace: [
      'OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#00123,#ana,Núñez,Ana,#',
      'Ana Núñez|00123||ana',
    ],
    'Google Classroom': [
      'Last Name,First Name,Email Address,HW\nDate,,,"Jan 2, 2027"\nPoints,,,18\nNúñez,Ana,a@example.edu,1',
      'Ana Núñez||a@example.edu',
    ],
    'Canvas with no SIS id': [
      'LastName,FirstName,ID,SIS Login ID,Section\n  Points Possible,,,,\nNúñez,Ana,9001,ana,A',
      'Ana Núñez|||ana|9001|A',
    ],
    'Canvas’s groups': [
      'name,canvas_user_id,user_id,login_id\nAna Núñez,9001,00123,ana',
      'Ana Núñez|00123||ana|9001',
    ],
    'Moodle’s worksheet': [
      'Identifiant,Nom complet,Adresse de courriel\nParticipant184,Ana Núñez,a@example.edu',
      'Ana Núñez||a@example.edu',
    ],
    'notes above rows with no header': [
      '# Exported: 2027-01-05\n# From: Registrar\nAna,Núñez,anunez@example.edu\nBo,Lindt,blindt@example.edu',
      'Ana Núñez||anunez@example.edu',
      'Bo Lindt||blindt@example.edu',
    ],
    'students named like totals': [
      'Name,ID\nMin-jun Kim,mk456\n"Sum, Alice",12\nTotal,2',
      'Min-jun Kim|mk456',
      'Sum, Alice|12',
    ],
    'a number sign': ['User ID,Name,Student #\n501,Ana Núñez,00123', 'Ana Núñez|00123'],
    'a NetID and a UIN': ['Name,NetID,UIN\nAna Núñez,ana,00123', 'Ana Núñez|00123||ana'],
    'staff and a total': [
      'Class list\nTerm:,Spring\nName,SID,Role\nDee Marsh,00100,Instructor\nAna Núñez,00123,Student\nTotal,1,',
      'Ana Núñez|00123',
    ],
    'a line of recipients': [
      '"Núñez, Ana" <a@example.edu>; Lindt, Bo <b@example.edu>, c@example.edu',
      'Núñez, Ana||a@example.edu',
      'Lindt, Bo||b@example.edu',
      '||c@example.edu',
    ],
    'a numbered list': ['1. Ana Núñez 00123\n2. Lindt, Bo (00456)', 'Ana Núñez|00123', 'Lindt, Bo|00456'],
    'students named like headers': ['Ho,Nom,00123\nSum,Mean Li,00456', 'Ho Nom|00123', 'Sum Mean Li|00456'],
  }),
)('read without asking: %s', async (_, [file, ...expected]) => {
  const { students, doubts } = await opened(file);
  expect([lines(students), doubts]).toEqual([expected, []]);
  expect(studentsIn(layoutFor(students))).toEqual(students);
});

test.each([
  ['some notes\nabout nothing', /No column of ids or emails/],
  ['Ana Núñez,20271,88123\nBo Lindt,20275,88999', /may be column 2 or column 3/],
  ['Ana Núñez,655\nBo Lindt,981', /may hold scores/],
  [
    'Marine Biology,Ana Núñez,anunez@example.edu\nFine Art,Bo Lindt,blindt@example.edu',
    /Column 1 may hold names/,
  ],
  ['Ana Ruiz,ar12\nBo Lindt,bl1234\nCy Roy,cr5678', /may be a student/],
  ['Name,ID,Name,ID\nAna Ruiz,1001,Bo Lindt,1002', /side by side/],
  ['ID,Name\n1,Ana Núñez\n2,Bo Lindt', /row numbers/],
  ['Ana Núñez,07700900001\nBo Lindt,07700911102', /phone numbers/],
  ['Student,ID,Section\nAna Núñez,123,A', /Canvas’s own number/],
  [
    'Name,Email\nAna Núñez,a@example.edu\nBo Lindt,b@example.edu\nKeskiarvo,',
    /“Keskiarvo” may not be a student/,
  ],
])('asks about %j', async (file, doubt) => {
  expect(String((await opened(file)).doubts)).toMatch(doubt);
});

/** The platform decodes these code pages but does not encode them, so its decoder is run backward. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xfefe; code > 0; code--) {
    const pair = code > 255 ? [code >> 8, code & 255] : [code];
    codes.set(decoder.decode(Uint8Array.from(pair)), pair);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)));
}

test.each([
  ['shift_jis', '山下 結衣', '小野 翔太'],
  ['gbk', '周远', '许小禾'],
  ['big5', '陳怡君', '張家豪'],
  ['euc-kr', '김민준', '박서연'],
  ['windows-1251', 'Ада Лесная', 'Юрий Холмов'],
  ['windows-1250', 'Paweł Wiśniewski', 'Małgorzata Żak'],
  ['windows-1253', 'Ελένη Παππά', 'Νίκος Βλάχος'],
  ['windows-1252', 'Søren Åkesson', 'François Müller'],
])('%s is detected, and the others are offered', async (encoding, ...names) => {
  const { students, source } = await opened(
    encoded(`Name,ID\n${names[0]},00123\n${names[1]},00456`, encoding),
  );
  expect(students.map(({ name }) => name)).toEqual(names);
  expect(source.readings.length).toBeGreaterThan(10);
});

test('a workbook saved by LibreOffice, with a cover sheet and ids that are numbers shown with zeros', async () => {
  const workbook = readFileSync('tests/classroom/roster.xlsx');
  const { students, doubts } = await opened(workbook);
  expect([lines(students), doubts]).toEqual([
    ['Ana Núñez|0000123|ana@example.edu', '周远|0045678|yuan@example.edu'],
    [],
  ]);
  await expect(read(workbook.subarray(0, 900))).rejects.toThrow(/damaged or cut off/);
});

test.each(
  [
    ['', /no students/],
    ['Name,ID\n', /no students/],
    ['a,'.repeat(3000), /over 2000 columns/],
    ['Name,ID\n"Ana,1\nBo,2', /quote.*row 2/],
    ['Name,ID\nNúñez, Ana,1', /more cells than the header/],
    ['Name,ID\nAna,1\nBo,1', /same id/],
    ['Name,ID\nAna,1.23E+11', /Format that column as text/],
    [Buffer.concat([bytes(CLEAN), bytes('Zoë,7,', 'latin1')]), /mixes UTF-8/],
    ['PK\u0003\u0004', /workbook/],
    ['{"format":"x"}', /JSON/],
    ['x'.repeat(2_000_001), /over 2 MB/],
  ].map(([file, message]) => [message, file]),
)('refused: %s', async (message, file) => {
  await expect(read(file)).rejects.toThrow(message);
});
