import { clear, createStore, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { folded } from './roster/entry.ts';
import {
  answerIn,
  changed,
  keyOf,
  recordSchema,
  recordsOf,
  type Change,
  type ResultRecord,
  type Results,
} from './results.ts';

const VERSION = 2;

const envelope = v.object({ version: v.picklist([1, VERSION]), data: recordSchema });
const firstOverride = v.object({
  version: v.literal(1),
  data: v.object({
    kind: v.literal('override'),
    student: v.string(),
    item: v.string(),
    points: v.nullable(v.number()),
  }),
});

/** Version 1 tied an override to a typed id, and applied it to the latest hand-in. */
function upgraded({ data }: v.InferOutput<typeof firstOverride>, results: Results): ResultRecord[] {
  const { student, item, points } = data;
  const theirs = recordsOf(results, 'graded')
    .filter(({ handIn }) => folded(handIn.student.id) === student)
    .sort((a, b) => b.handIn.at - a.handIn.at);
  if (points === null || theirs.length === 0) return [];
  const answers = theirs.map(({ handIn }) => answerIn(handIn, item));
  const isUnsure = new Set(answers).size > 1;
  return [{ kind: 'override', of: keyOf(theirs[0]), item, answer: answers[0], points, isUnsure }];
}

/** The results in stored values of any version. Values that cannot be read are passed over. */
export function resultsIn(values: unknown[]): Results {
  const add = values.flatMap((value) => {
    const parsed = v.safeParse(envelope, value);
    return parsed.success ? parsed.output.data : [];
  });
  const results = changed(new Map(), { add });
  const outdated = values.filter((value) => v.is(firstOverride, value));
  return changed(results, { add: outdated.flatMap((each) => upgraded(each, results)) });
}

const stores = new Map<string, UseStore>();

// IndexedDB, because a class's code is more than localStorage holds.
function storeOf(assignment: string): UseStore {
  const store = stores.get(assignment) ?? createStore(`stepwise-results-${assignment}`, 'records');
  stores.set(assignment, store);
  return store;
}

function write(assignment: string, add: ResultRecord[], remove: IDBValidKey[]): Promise<void> {
  return storeOf(assignment)('readwrite', (store) => {
    for (const key of remove) store.delete(key);
    for (const data of add) store.put({ version: VERSION, data }, keyOf(data));
    return promisifyRequest<void>(store.transaction);
  });
}

export async function loadResults(assignment: string): Promise<Results> {
  const stored = await entries(storeOf(assignment));
  const results = resultsIn(stored.map(([, value]) => value));
  const outdated = stored.filter(([, value]) => v.is(firstOverride, value)).map(([key]) => key);
  // Written back now, or the next hand-in would inherit these overrides. A full disk must not hide the results.
  if (outdated.length > 0) await write(assignment, recordsOf(results, 'override'), outdated).catch(() => {});
  return results;
}

export async function saveChange(assignment: string, { add = [], remove = [] }: Change): Promise<void> {
  await write(assignment, add, remove.map(keyOf));
}

export async function deleteResults(assignment: string): Promise<void> {
  await clear(storeOf(assignment));
}
