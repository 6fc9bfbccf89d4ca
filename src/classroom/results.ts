import { createStore, delMany, entries, set } from 'idb-keyval';
import * as v from 'valibot';
import { handInSchema } from './hand-in.ts';

const VERSION = 1;
const text = v.string();

export const markSchema = v.object({
  isPassed: v.boolean(),
  message: text,
  failedCase: v.optional(
    v.object({ name: text, input: text, expected: v.optional(text), actual: v.optional(text) }),
  ),
  /** The same as the book's solution, but for comments, types and layout. */
  isReference: v.optional(v.boolean()),
  /** It ran into a limit, as an endless loop does. */
  wasStopped: v.optional(v.boolean()),
});

const rosterEntrySchema = v.object({
  name: text,
  id: text,
  email: text,
  login: text,
  canvasId: text,
  section: text,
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
  v.object({ kind: v.literal('override'), student: text, item: text, points: v.nullable(v.number()) }),
  v.object({ kind: v.literal('roster'), entries: v.array(rosterEntrySchema) }),
]);

export type ResultRecord = v.InferOutput<typeof recordSchema>;
export type Graded = Extract<ResultRecord, { kind: 'graded' }>;
export type RosterEntry = v.InferOutput<typeof rosterEntrySchema>;
/** By `keyOf`. */
export type Results = Map<string, ResultRecord>;

/** Dropping the same file again replaces its record. */
export function keyOf(record: ResultRecord): string {
  switch (record.kind) {
    case 'graded':
      return JSON.stringify([record.kind, record.handIn.student, record.handIn.at, record.file]);
    case 'problem':
      return JSON.stringify([record.kind, record.file]);
    case 'override':
      return JSON.stringify([record.kind, record.student, record.item]);
    case 'roster':
      return record.kind;
  }
}

export function recordsOf<K extends ResultRecord['kind']>(
  results: Results,
  kind: K,
): Extract<ResultRecord, { kind: K }>[] {
  return [...results.values()].filter(
    (record): record is Extract<ResultRecord, { kind: K }> => record.kind === kind,
  );
}

// IndexedDB, because a class's code is more than localStorage holds.
const storeOf = (assignment: string): ReturnType<typeof createStore> =>
  createStore(`stepwise-results-${assignment}`, 'records');
const stores = new Map<string, ReturnType<typeof createStore>>();
const opened = (assignment: string): ReturnType<typeof createStore> =>
  stores.get(assignment) ?? (stores.set(assignment, storeOf(assignment)), opened(assignment));

/** Records that cannot be read are left where they are. */
export async function loadResults(assignment: string): Promise<Results> {
  const envelope = v.object({ version: v.literal(VERSION), data: recordSchema });
  const parsed = (await entries(opened(assignment))).map(([, value]) => v.safeParse(envelope, value));
  return new Map(
    parsed.flatMap((each) => (each.success ? [[keyOf(each.output.data), each.output.data]] : [])),
  );
}

export async function saveResult(assignment: string, data: ResultRecord): Promise<void> {
  await set(keyOf(data), { version: VERSION, data }, opened(assignment));
}

export async function deleteResults(assignment: string, records: ResultRecord[]): Promise<void> {
  await delMany(records.map(keyOf), opened(assignment));
}
