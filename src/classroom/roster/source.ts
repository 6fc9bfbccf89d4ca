import { decodeUnicode, refuseIfLarger } from '../../text/text-file.ts';
import { KEYS, MOST_ROSTER_MEGABYTES } from './entry.ts';
import { layoutOf } from './layout.ts';
import { tableIn, tidied, type Table } from './table.ts';

/** The tables that a file or a paste can be read as, likeliest first. */
export interface Source {
  readings: { label: string; table(): Table }[];
  /** What choosing among them means, if there are several. */
  choice?: 'Sheet' | 'Code page';
  doubt?: string;
}

export const textSource = (text: string): Source => ({
  readings: [{ label: '', table: () => tableIn(text) }],
});

async function loaded<T>(module: Promise<T>): Promise<T> {
  return module.catch((error: unknown) => {
    throw new Error(
      'The reader for this kind of file could not be loaded. Check your connection, or paste the rows.',
      { cause: error },
    );
  });
}

async function workbookSource(bytes: Uint8Array): Promise<Source> {
  const { sheetsOf } = await loaded(import('./workbook.ts'));
  const sheets = (await sheetsOf(bytes)).map(({ name, rows }) => {
    const table = tidied(rows);
    const { roles, isStudent } = layoutOf(table);
    const isNamed = roles.includes('name') || roles.includes('last');
    const isRoster = isNamed && KEYS.some((key) => roles.includes(key));
    return { label: name, table: () => table, isRoster, size: isStudent.filter(Boolean).length };
  });
  const readings = sheets.sort(
    (a, b) => Number(b.isRoster) - Number(a.isRoster) || (a.isRoster ? 0 : b.size - a.size),
  );
  return {
    readings,
    choice: readings.length > 1 ? 'Sheet' : undefined,
    doubt: readings[1]?.isRoster ? 'Several sheets list students, and only one is read.' : undefined,
  };
}

/** Throws an error that names what is wrong with the file. */
export async function fileSource(bytes: Uint8Array): Promise<Source> {
  refuseIfLarger(bytes.length, MOST_ROSTER_MEGABYTES, 'roster');
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\u0003\u0004') return workbookSource(bytes);
  if (['ÐÏ\u0011à', '%PDF'].includes(start))
    throw new Error(
      'This is a document, or an old or locked workbook. Save it as .xlsx or CSV, or paste its rows.',
    );
  const unicode = decodeUnicode(bytes);
  if (unicode === undefined ? bytes.includes(0) : unicode.includes('\0'))
    throw new Error('This is not a text file. Save the roster as .xlsx or CSV, or paste its rows.');
  if (unicode !== undefined) return textSource(unicode);
  // Whole words that are sound UTF-8, which another code page almost never gives.
  const words = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).split(/[\s,;"]+/);
  if (words.some((word) => /^\ufeff|[a-z][À-ſ]|[À-ſ][a-z]{2}/.test(word) && !word.includes('\ufffd')))
    throw new Error(
      'This file mixes UTF-8 with another encoding. Open it, check the names, and save it as “CSV UTF-8”.',
    );
  const { decodings, isSure } = (await loaded(import('./code-page.ts'))).decodingsOf(bytes);
  return {
    readings: decodings.map(({ label, decode }) => ({ label, table: () => tableIn(decode()) })),
    choice: 'Code page',
    doubt: isSure ? undefined : 'The file is not Unicode, and its code page is a guess. Check the names.',
  };
}
