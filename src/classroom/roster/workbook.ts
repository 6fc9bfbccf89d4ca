import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';

const MOST_UNPACKED_MEGABYTES = 30;

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];

/** For each cell style, the digits that a format such as `0000000` pads a number to. */
function paddingsIn(styles: string): number[] {
  const formats = new Map(
    (styles.match(/<numFmt\b[^>]*>/g) ?? []).map((tag) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode') ?? '',
    ]),
  );
  const cellStyles = /<cellXfs\b.*?<\/cellXfs>/s.exec(styles)?.[0].match(/<xf\b[^>]*>/g) ?? [];
  return cellStyles.map((tag) => /^0+$/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0);
}

/** The library ignores number formats, which is where a spreadsheet keeps an id's leading zeros. */
function withZerosWritten(sheet: string, paddings: number[]): string {
  return sheet.replace(/(<c\b[^>]*>)<v>(\d+)(?:\.0)?<\/v>/g, (cell, tag: string, digits: string) =>
    (attribute(tag, 't') ?? 'n') === 'n'
      ? `${tag}<v>${digits.padStart(paddings[Number(attribute(tag, 's'))] ?? 0, '0')}</v>`
      : cell,
  );
}

function partsOf(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const fits = (): boolean => size <= MOST_UNPACKED_MEGABYTES * 1e6;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => /\.(xml|rels)$/.test(name) && ((size += originalSize), fits()),
    });
  } catch {
    throw new Error('This workbook is damaged or cut off.');
  }
  if (!fits()) throw new Error(`This workbook unpacks to over ${MOST_UNPACKED_MEGABYTES} MB, the limit.`);
  if (!parts['xl/workbook.xml'])
    throw new Error('This is not an .xlsx workbook. Save the roster as .xlsx or CSV, or paste its rows.');
  return parts;
}

/** The sheets of an .xlsx file, with every cell as text. */
export async function sheetsOf(bytes: Uint8Array): Promise<{ name: string; rows: string[][] }[]> {
  const parts = partsOf(bytes);
  const paddings = paddingsIn(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  for (const [path, part] of Object.entries(parts))
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(path))
      parts[path] = strToU8(withZerosWritten(strFromU8(part), paddings));
  const sheets = await readWorkbook(new Blob([zipSync(parts, { level: 0 })]), {
    // Some programs write 20270412 as 2.0270412E7.
    parseNumber: (text) => (/^\d+$/.test(text) ? text : String(Number(text))),
  }).catch((error: unknown) => {
    throw new Error(`This workbook could not be read: ${(error as Error).message}`, { cause: error });
  });
  const textOf = (cell: unknown): string =>
    cell instanceof Date ? (cell.toJSON() ?? '').slice(0, 10) : String(cell ?? '');
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
}
