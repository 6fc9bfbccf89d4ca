import * as v from 'valibot';
import { keyIn } from '../tasks/question.ts';
import { handInSchema, type HandIn } from './hand-in.ts';
import { rosterEntrySchema } from './roster/entry.ts';

const text = v.string();

const markSchema = v.object({
  isPassed: v.boolean(),
  message: text,
  failedCase: v.optional(
    v.object({ name: text, input: text, expected: v.optional(text), actual: v.optional(text) }),
  ),
  /** The same as the book's solution, but for comments, types and layout. */
  isReference: v.optional(v.boolean()),
  /** It ran into a limit, as an endless loop does. */
  wasStopped: v.optional(v.boolean()),
  /** There is no verdict, which is not the same as a wrong answer. */
  isUnchecked: v.optional(v.boolean()),
  /** The text of the option that a choice's answer names. */
  shown: v.optional(text),
  /** From `shapeOf`. */
  shape: v.optional(text),
});

/** One record each, so that tabs do not overwrite each other and saving stays linear. */
export const recordSchema = v.variant('kind', [
  v.object({
    kind: v.literal('graded'),
    file: text,
    handIn: handInSchema,
    marks: v.record(text, markSchema),
  }),
  v.object({ kind: v.literal('problem'), file: text, problem: text }),
  v.object({
    kind: v.literal('override'),
    /** The key of the graded record that it was made on. */
    of: text,
    item: text,
    /** From `answerIn`. The points are for this answer and no other. */
    answer: text,
    points: v.number(),
    /** Version 1 did not record the answer, and the student has handed in several. */
    isUnsure: v.optional(v.boolean()),
  }),
  /** The instructor's word on whose a hand-in is. Null is nobody's. */
  v.object({ kind: v.literal('settlement'), of: text, student: v.nullable(rosterEntrySchema) }),
  /** Version 1 kept a roster with each assignment. */
  v.object({ kind: v.literal('roster'), entries: v.array(rosterEntrySchema) }),
]);

export type Mark = v.InferOutput<typeof markSchema>;
export type ResultRecord = v.InferOutput<typeof recordSchema>;
export type RecordOf<K extends ResultRecord['kind']> = Extract<ResultRecord, { kind: K }>;
export type Graded = RecordOf<'graded'>;
/** By `keyOf`. */
export type Results = Map<string, ResultRecord>;

/** Records to save and to delete, as one step. */
export interface Change {
  add?: ResultRecord[];
  remove?: ResultRecord[];
}

/** Dropping the same file again replaces its record. */
export function keyOf(record: ResultRecord): string {
  switch (record.kind) {
    case 'graded':
      return JSON.stringify([record.kind, record.handIn.student, record.handIn.at, record.file]);
    case 'problem':
      return JSON.stringify([record.kind, record.file]);
    case 'override':
      return JSON.stringify([record.kind, record.of, record.item, record.answer]);
    case 'settlement':
      return JSON.stringify([record.kind, record.of]);
    case 'roster':
      return record.kind;
  }
}

export function changed(results: Results, { add = [], remove = [] }: Change): Results {
  const next = new Map(results);
  for (const record of remove) next.delete(keyOf(record));
  for (const record of add) next.set(keyOf(record), record);
  return next;
}

export function recordsOf<K extends ResultRecord['kind']>(results: Results, kind: K): RecordOf<K>[] {
  return [...results.values()].filter((record): record is RecordOf<K> => record.kind === kind);
}

/** A fingerprint of what a hand-in holds for an item. Empty if it was not tried. */
export function answerIn({ work, read }: HandIn, item: string): string {
  if (read.includes(item)) return 'read';
  if (!Object.hasOwn(work, item)) return '';
  // A choice has one fingerprint, whether it was stored as its text or as its key.
  return keyIn(work[item]);
}
