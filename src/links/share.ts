import * as v from 'valibot';
import type { Files } from '../engine/program.ts';
import { DAMAGED_LINK, LONGEST_LINK, pack, unpack } from './packed.ts';

const VERSION = 2;
export const SHARE_PREFIX = '#code=';

/** A step of the trace, counted from 0, of the run that starts at `entry`. */
export interface Moment {
  entry: string;
  step: number;
}

export interface Shared {
  files: Files;
  moment?: Moment;
}

const files = v.pipe(
  v.array(v.tuple([v.pipe(v.string(), v.regex(/^[\w/-]+\.ts$/)), v.string()])),
  v.minLength(1),
  v.transform((pairs): Files => Object.fromEntries(pairs)),
);

const schema = v.union([
  v.pipe(
    files,
    v.transform((each): Shared => ({ files: each })),
  ),
  v.pipe(
    v.object({
      files,
      moment: v.object({ entry: v.string(), step: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
    }),
    v.check((shared) => Object.hasOwn(shared.files, shared.moment.entry)),
  ),
]);

/** The part of a playground address that holds a program. With no step it is version 1, which every release opens. */
export function shareFragment(program: Files, moment?: Moment): string {
  const pairs = Object.entries(program);
  const packed = moment ? pack(VERSION, { files: pairs, moment }) : pack(1, pairs);
  if (packed.length > LONGEST_LINK) throw new Error('This code is too long for a link. Use Copy instead.');
  return SHARE_PREFIX + packed;
}

export function readShared(fragment: string): Shared {
  const result = v.safeParse(schema, unpack(fragment.slice(SHARE_PREFIX.length), VERSION));
  if (!result.success) throw new Error(DAMAGED_LINK);
  return result.output;
}
