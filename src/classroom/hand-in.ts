import * as v from 'valibot';
import { ATTEMPT_FILE } from '../engine/grade/verdict.ts';
import { readFile, writeFile } from '../site/text-file.ts';
import { answers, edits, passes, visits } from '../storage/work.ts';
import type { Assignment } from './assignment.ts';

export const LONGEST_NAME = 200;
const filled = v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(LONGEST_NAME));

export const handInSchema = v.object({
  assignment: v.object({ id: v.string(), title: v.string() }),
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
  version: 1,
  noun: 'hand-in',
  mostMegabytes: 2,
  schema: handInSchema,
};

export const readHandIn = (bytes: Uint8Array): HandIn => readFile(HAND_IN_FILE, bytes);

/** Gathers this browser's work on an assignment. Passing work is preferred to a later draft. */
export function writeHandIn(
  { id, title, items }: Assignment,
  student: HandIn['student'],
  at: number,
): string {
  const work = items.flatMap((item) => {
    const answer = answers.get(item.id);
    const text =
      passes.get(item.id)?.code ??
      edits.get(item.id)?.files[ATTEMPT_FILE] ??
      answer?.rightAnswer ??
      answer?.answer;
    return text === undefined ? [] : [[item.id, text]];
  });
  const read = items.map((item) => item.id).filter((each) => visits.get(each)?.isRead);
  const file = writeFile(HAND_IN_FILE, {
    assignment: { id, title },
    student,
    at,
    work: Object.fromEntries(work),
    read,
  });
  if (file.length > HAND_IN_FILE.mostMegabytes * 1e6)
    throw new Error(
      `Your code adds up to more than ${HAND_IN_FILE.mostMegabytes} MB, the limit for a hand-in. Remove any large pasted data.`,
    );
  return file;
}
