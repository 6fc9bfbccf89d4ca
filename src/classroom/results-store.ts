import { clear, createStore, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { idIndex } from './identity/ids.ts';
import { FIT, fitOf } from './identity/names.ts';
import { folded } from './roster/entry.ts';
import {
  answerIn,
  changed,
  keyOf,
  recordSchema,
  recordsOf,
  type Change,
  type Graded,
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

type FirstOverride = v.InferOutput<typeof firstOverride>['data'];

/**
 * Version 1 tied an override to a typed id. A student's row took it from the latest
 * of their ids that had one, even an undone one, and applied it to the latest hand-in.
 */
function upgraded(outdated: FirstOverride[], results: Results): ResultRecord[] {
  if (outdated.length === 0) return [];
  const withId = idIndex(recordsOf(results, 'roster')[0]?.entries ?? []);
  const files = recordsOf(results, 'graded').sort((a, b) => b.handIn.at - a.handIn.at);
  const typedIn = ({ handIn }: Graded): string => folded(handIn.student.id);
  return outdated.flatMap(({ student, item, points }) => {
    const [holder] = withId(student);
    const fitsHolder = ({ handIn }: Graded): boolean =>
      !!holder && fitOf(handIn.student.name, holder.name) >= FIT.variant;
    const theirs = files.filter((file) => typedIn(file) === student);
    // A classmate may have typed this id by mistake.
    const target = theirs.find(fitsHolder) ?? theirs[0];
    if (points === null || !target) return [];
    const later = files
      .slice(0, files.indexOf(target))
      .filter((file) => typedIn(file) !== student && fitsHolder(file));
    if (
      outdated.some((other) => other.item === item && later.some((file) => typedIn(file) === other.student))
    )
      return [];
    const isUnsure = new Set(theirs.map(({ handIn }) => answerIn(handIn, item))).size > 1;
    return {
      kind: 'override',
      of: keyOf(target),
      item,
      answer: answerIn(target.handIn, item),
      points,
      isUnsure,
    };
  });
}

/** The results in stored values of any version. Values that cannot be read are passed over. */
export function resultsIn(values: unknown[]): Results {
  const add = values.flatMap((value) => {
    const parsed = v.safeParse(envelope, value);
    return parsed.success ? parsed.output.data : [];
  });
  const results = changed(new Map(), { add });
  const outdated = values.filter((value) => v.is(firstOverride, value));
  return changed(results, {
    add: upgraded(
      outdated.map(({ data }) => data),
      results,
    ),
  });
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
