import * as v from 'valibot';
import { readFile, writeFile } from '../text/text-file.ts';
import { visits } from '../storage/work.ts';
import { itemsSchema, type Assignment } from './assignment.ts';
import { bestAnswerTo, textsOf } from './recheck.ts';

export const LONGEST_NAME = 200;
const filled = v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(LONGEST_NAME));

export const handInSchema = v.object({
  /** `items` is the version that was answered. Version 1 of this format does not have it. */
  assignment: v.object({ id: v.string(), title: v.string(), items: v.optional(itemsSchema) }),
  student: v.object({ name: filled, id: filled }),
  /** By the student's own clock. */
  at: v.pipe(v.number(), v.minValue(0), v.maxValue(1e14)),
  /** Code or an answer, by item id. It holds no score. */
  work: v.record(v.string(), v.string()),
  read: v.array(v.string()),
});

export type HandIn = v.InferOutput<typeof handInSchema>;

export const HAND_IN_FILE = {
  format: 'stepwise-hand-in',
  version: 2,
  noun: 'hand-in',
  mostMegabytes: 2,
  schema: handInSchema,
};

export const readHandIn = (bytes: Uint8Array): HandIn => readFile(HAND_IN_FILE, bytes);

/** Gathers this browser's work on an assignment. */
export function writeHandIn(
  { id, title, items }: Assignment,
  student: HandIn['student'],
  at: number,
): string {
  const ids = items.map((item) => item.id);
  const file = writeFile(HAND_IN_FILE, {
    assignment: { id, title, items },
    student,
    at,
    work: textsOf(ids, bestAnswerTo),
    read: ids.filter((each) => visits.get(each)?.isRead),
  });
  if (file.length > HAND_IN_FILE.mostMegabytes * 1e6)
    throw new Error(
      `Your code adds up to more than ${HAND_IN_FILE.mostMegabytes} MB, the limit for a hand-in. Remove any large pasted data.`,
    );
  return file;
}
