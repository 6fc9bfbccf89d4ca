import * as v from 'valibot';
import type { Files } from '../engine/program.ts';
import { DAMAGED_LINK, LONGEST_LINK, pack, unpack } from './packed.ts';

const VERSION = 1;
export const SHARE_PREFIX = '#code=';

const schema = v.pipe(
  v.array(v.tuple([v.pipe(v.string(), v.regex(/^[\w/-]+\.ts$/)), v.string()])),
  v.minLength(1),
);

/** The part of a playground address that holds files. The first is the entry. */
export function shareFragment(files: Files): string {
  const packed = pack(VERSION, Object.entries(files));
  if (packed.length > LONGEST_LINK) throw new Error('This code is too long for a link. Use Copy instead.');
  return SHARE_PREFIX + packed;
}

export function sharedFiles(fragment: string): Files {
  const result = v.safeParse(schema, unpack(fragment.slice(SHARE_PREFIX.length), VERSION));
  if (!result.success) throw new Error(DAMAGED_LINK);
  return Object.fromEntries(result.output);
}
