import * as v from 'valibot';
import { Store } from './store.ts';

/** Milliseconds since 1970. */
const time = v.number();
const files = v.record(v.string(), v.string());
/** Set when Hand in finds that what once passed no longer does. */
const isLapsed = v.optional(v.boolean());

export const workSchemas = {
  /** The files that differ from the book's, for an example, an exercise or a program of the playground. */
  edits: v.object({
    /** What the reader calls a program. */
    name: v.optional(v.string()),
    files,
    /** For each file, a fingerprint of the book's version when the edit began. */
    originals: v.record(v.string(), v.string()),
    at: time,
    /** Versions that a reset or an import would otherwise have lost. */
    others: v.array(files),
  }),
  /** The last code that passed an exercise. Editing never touches it. */
  passes: v.object({ code: v.string(), at: time, isLapsed }),
  answers: v.object({
    answer: v.string(),
    at: time,
    /** The last answer that was right. */
    rightAnswer: v.optional(v.string()),
    isLapsed,
    /** For a question that was missed: its step on the review ladder, and when it is due. */
    review: v.optional(v.object({ rung: v.number(), due: time })),
  }),
  visits: v.object({ at: time, isRead: v.boolean() }),
};

export type Work = { [Kind in keyof typeof workSchemas]: v.InferOutput<(typeof workSchemas)[Kind]> };

export const edits = new Store('edit', workSchemas.edits);
export const passes = new Store('pass', workSchemas.passes);
export const answers = new Store('answer', workSchemas.answers);
export const visits = new Store('visit', workSchemas.visits);
/** The reader's own sample call for an exercise. */
export const sampleCalls = new Store('sample', v.string());
export const switches = new Store('switch', v.boolean()).deviceWide();

export const hasLapsed = (id: string): boolean => (passes.get(id) ?? answers.get(id))?.isLapsed === true;

export function isSolved(id: string): boolean {
  return (passes.get(id) ?? answers.get(id)?.rightAnswer) !== undefined && !hasLapsed(id);
}
