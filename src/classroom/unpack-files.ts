import { unzipSync } from 'fflate';
import { refuseIfLarger } from '../site/text-file.ts';
import { HAND_IN_FILE, readHandIn, type HandIn } from './hand-in.ts';

export const MOST_ZIP_MEGABYTES = 100;
const MOST_ZIP_ENTRIES = 5000;

export type Opened = { file: string; handIn: HandIn } | { file: string; problem: string };

/** What operating systems leave in folders and zips. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)|\/$/i;
const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** The hand-ins in a file or a zip. Whatever is wrong is reported, and stops nothing else. */
export async function openFile(name: string, blob: Blob): Promise<Opened[]> {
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

function openZip(zip: string, bytes: Uint8Array, { depth, room }: Nesting): Opened[] {
  const sizes = new Map<string, number>();
  try {
    // Listed first and unpacked later, so that a zip past a limit costs no time.
    unzipSync(bytes, { filter: ({ name, originalSize }) => (sizes.set(name, originalSize), false) });
  } catch {
    throw new Error('This zip is damaged or cut off.');
  }
  const names = [...sizes.keys()].filter((name) => !CLUTTER.test(name));
  const fits = (name: string): boolean => (sizes.get(name) ?? 0) <= HAND_IN_FILE.mostMegabytes * 1e6;
  room.entries -= names.length;
  room.bytes -= names.filter(fits).reduce((total, name) => total + (sizes.get(name) ?? 0), 0);
  if (room.entries < 0 || room.bytes < 0)
    throw new Error(
      `This zip unpacks to over ${MOST_ZIP_MEGABYTES} MB or ${MOST_ZIP_ENTRIES} files, the limit.`,
    );
  if (names.length === 0) throw new Error('This zip is empty.');
  if (sizes.has('[Content_Types].xml'))
    throw new Error('This is an Office document, not a Stepwise hand-in.');
  const unpacked = unpack(bytes, names.filter(fits));
  return names.flatMap((name) => {
    const file = `${zip}/${name}`;
    const content = unpacked.get(name);
    if (content) return openBytes(file, content, { depth: depth + 1, room });
    const problem = fits(name)
      ? 'This file could not be unpacked. It may be damaged or have a password.'
      : `This file is over ${HAND_IN_FILE.mostMegabytes} MB, the limit for a hand-in.`;
    return { file, problem };
  });
}

/** One bad entry fails a whole pass, so a failed pass is split until that entry is alone. */
function unpack(bytes: Uint8Array, names: string[]): Map<string, Uint8Array> {
  const wanted = new Set(names);
  try {
    return new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => wanted.has(name) })));
  } catch {
    const half = names.length >> 1;
    return new Map(
      half === 0 ? [] : [...unpack(bytes, names.slice(0, half)), ...unpack(bytes, names.slice(half))],
    );
  }
}
