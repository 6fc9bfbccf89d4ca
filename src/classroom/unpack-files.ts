import { unzipSync } from 'fflate';
import { decodeUnicode, refuseIfLarger } from '../text/text-file.ts';
import { HAND_IN_FILE, readHandIn, type HandIn } from './hand-in.ts';

export const MOST_ZIP_MEGABYTES = 100;
const MOST_ZIP_ENTRIES = 5000;

export type Opened = { file: string; handIn: HandIn } | { file: string; problem: string };

/** What operating systems leave in folders and zips. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)|\/$/i;
const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

export interface NamedFile {
  name: string;
  file: Blob;
}

/** The hand-ins in files and zips, each under a name of its own. Whatever is wrong is reported, and stops nothing else. */
export async function openFiles(files: NamedFile[], signal?: AbortSignal): Promise<Opened[]> {
  const opened: Opened[] = [];
  const counts = new Map<string, number>();
  for (const { name, file } of files) {
    for (const each of signal?.aborted ? [] : await openFile(name, file)) {
      const count = (counts.get(each.file) ?? 0) + 1;
      counts.set(each.file, count);
      opened.push(count > 1 ? { ...each, file: `${each.file} (${count})` } : each);
    }
  }
  return opened;
}

async function openFile(name: string, blob: Blob): Promise<Opened[]> {
  if (CLUTTER.test(name)) return [];
  try {
    const isArchive = isZip(new Uint8Array(await blob.slice(0, 2).arrayBuffer()));
    refuseIfLarger(
      blob.size,
      isArchive ? MOST_ZIP_MEGABYTES : HAND_IN_FILE.mostMegabytes,
      isArchive ? 'zip' : 'hand-in',
    );
    return openBytes(name, new Uint8Array(await blob.arrayBuffer()), {
      depth: 0,
      room: { bytes: MOST_ZIP_MEGABYTES * 1e6, entries: MOST_ZIP_ENTRIES },
    });
  } catch (error) {
    return [{ file: name, problem: (error as Error).message }];
  }
}

interface Nesting {
  depth: number;
  /** Shared with the zips inside a zip. */
  room: { bytes: number; entries: number };
}

function openBytes(file: string, bytes: Uint8Array, nesting: Nesting): Opened[] {
  try {
    // A student may zip a hand-in before the LMS zips them all.
    return isZip(bytes) && nesting.depth < 2
      ? openZip(file, bytes, nesting)
      : [{ file, handIn: readHandIn(bytes) }];
  } catch (error) {
    return [{ file, problem: (error as Error).message }];
  }
}

interface Entry {
  name: string;
  size: number;
  /** Names can repeat, so an entry is known by its place. */
  place: number;
}

/** Bytes 128 to 165 of the code page that Windows writes a zip's names in. */
const CP437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/** A name that the zip does not flag as UTF-8 comes as one character for each byte. It may name the uploader. */
function spelledOut(name: string): string {
  if (/[\u0100-\uffff]/.test(name)) return name;
  const bytes = Uint8Array.from(name, (character) => character.charCodeAt(0));
  return decodeUnicode(bytes) ?? name.replace(/[\u0080-\u00a5]/g, (byte) => CP437[byte.charCodeAt(0) - 128]);
}

function openZip(zip: string, bytes: Uint8Array, { depth, room }: Nesting): Opened[] {
  const listed: Entry[] = [];
  try {
    // Listed first and unpacked later, so that a zip past a limit costs no time.
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => (
        listed.push({ name, size: originalSize, place: listed.length }),
        false
      ),
    });
  } catch {
    throw new Error('This zip is damaged or cut off.');
  }
  const entries = listed.filter(({ name }) => !CLUTTER.test(name));
  const fits = ({ size }: Entry): boolean => size <= HAND_IN_FILE.mostMegabytes * 1e6;
  room.entries -= entries.length;
  room.bytes -= entries.filter(fits).reduce((total, { size }) => total + size, 0);
  if (room.entries < 0 || room.bytes < 0)
    throw new Error(
      `This zip unpacks to over ${MOST_ZIP_MEGABYTES} MB or ${MOST_ZIP_ENTRIES} files, the limit.`,
    );
  if (entries.length === 0) throw new Error('This zip is empty.');
  if (listed.some(({ name }) => name === '[Content_Types].xml'))
    throw new Error('This is an Office document, not a Stepwise hand-in.');
  const unpacked = unpack(bytes, entries.filter(fits));
  return entries.flatMap((entry) => {
    const file = `${zip}/${spelledOut(entry.name)}`;
    const content = unpacked.get(entry);
    if (content) return openBytes(file, content, { depth: depth + 1, room });
    const problem = fits(entry)
      ? 'This file could not be unpacked. It may be damaged or have a password.'
      : `This file is over ${HAND_IN_FILE.mostMegabytes} MB, the limit for a hand-in.`;
    return { file, problem };
  });
}

/** One pass gives files by name, and fails at one bad entry. So a pass is split until neither gets in the way. */
function unpack(bytes: Uint8Array, entries: Entry[]): Map<Entry, Uint8Array> {
  const wanted = new Set(entries.map(({ place }) => place));
  let place = 0;
  try {
    if (new Set(entries.map(({ name }) => name)).size === entries.length) {
      const files = unzipSync(bytes, { filter: () => wanted.has(place++) });
      return new Map(
        entries.filter(({ name }) => Object.hasOwn(files, name)).map((entry) => [entry, files[entry.name]]),
      );
    }
  } catch {
    // Split below.
  }
  const half = entries.length >> 1;
  return new Map(
    half === 0 ? [] : [...unpack(bytes, entries.slice(0, half)), ...unpack(bytes, entries.slice(half))],
  );
}
