import * as v from 'valibot';
import { followedSchema, opened, student } from '../classroom/following.ts';
import { ATTEMPT_FILE } from '../engine/grade/verdict.ts';
import { download } from '../links/download.ts';
import { readFile, writeFile } from '../text/text-file.ts';
import { distinctVersions } from './edit.ts';
import { backups } from './keeping.ts';
import type { Store } from './store.ts';
import { answers, edits, passes, visits, workSchemas, type Work } from './work.ts';
import { rounds } from './practice-round.ts';

const id = v.pipe(v.string(), v.regex(/^[a-z][\w/-]*$/));

/** These become links, so a file must not point them off the site. */
const assignment = v.pipe(
  followedSchema,
  v.check(
    ({ fragment, items }) => fragment.startsWith('#') && items.every(({ url }) => /^\/[^/\\\s]/.test(url)),
  ),
);

const workSchema = v.object({
  edits: v.record(id, workSchemas.edits),
  passes: v.record(id, workSchemas.passes),
  answers: v.record(id, workSchemas.answers),
  visits: v.record(id, workSchemas.visits),
});

type AllWork = v.InferOutput<typeof workSchema>;

export const PROGRESS_FILE = {
  format: 'stepwise-progress',
  version: 3,
  noun: 'progress file',
  mostMegabytes: 10,
  schema: v.object({
    ...workSchema.entries,
    // Version 1 has neither of these.
    assignments: v.optional(v.record(v.pipe(v.string(), v.regex(/^[a-z0-9]+$/)), assignment), {}),
    student: v.optional(v.object({ name: v.string(), id: v.string() }), { name: '', id: '' }),
  }),
};

export function exportProgress(): string {
  return writeFile(PROGRESS_FILE, {
    edits: edits.all(),
    passes: passes.all(),
    answers: answers.all(),
    visits: visits.all(),
    assignments: opened.all(),
    student: { name: student.get('name') ?? '', id: student.get('id') ?? '' },
  });
}

/** Returns what to tell the reader. */
export function downloadProgress(): string {
  const [name, text] = ['stepwise-progress.json', exportProgress()];
  download(name, text, 'application/json');
  if (text.length > PROGRESS_FILE.mostMegabytes * 1e6)
    throw new Error(
      `Saved ${name}, but it is over ${PROGRESS_FILE.mostMegabytes} MB, too large to import. Remove any large pasted data and export again.`,
    );
  backups.set('exported', Date.now());
  return `Saved ${name}.`;
}

/** Deletes what an export holds, and the practice round. An instructor's courses and results stay. */
export function clearProgress(): void {
  for (const store of [edits, passes, answers, visits, opened, student, rounds, backups]) store.clear();
}

function mergeInto<T extends { at: number }>(
  store: Store<T>,
  incoming: Record<string, T>,
  merge: (newer: T, older: T, id: string) => T,
): number {
  for (const [key, theirs] of Object.entries(incoming)) {
    const ours = store.get(key);
    store.set(
      key,
      !ours ? theirs : theirs.at > ours.at ? merge(theirs, ours, key) : merge(ours, theirs, key),
    );
  }
  return Object.keys(incoming).length;
}

function keepVersions(edit: Work['edits'], versions: Work['edits']['others']): Work['edits'] {
  return { ...edit, others: distinctVersions([...edit.others, ...versions], edit.files) };
}

/** Where both have code, the newer is shown and the older is kept as another version. Returns how many records came. */
export function mergeWork(work: AllWork): number {
  return (
    mergeInto(edits, work.edits, (newer, older) =>
      keepVersions({ ...newer, name: newer.name ?? older.name }, [...older.others, older.files]),
    ) +
    mergeInto(passes, work.passes, (newer, older, key) => {
      const [kept, other] =
        newer.isLapsed && !older.isLapsed && older.code !== newer.code ? [older, newer] : [newer, older];
      const edit = edits.get(key) ?? { files: {}, originals: {}, at: 0, others: [] };
      if (other.code !== kept.code) edits.set(key, keepVersions(edit, [{ [ATTEMPT_FILE]: other.code }]));
      return kept;
    }) +
    mergeInto(answers, work.answers, (newer, older) => {
      const { rightAnswer, isLapsed } = newer.rightAnswer === undefined ? older : newer;
      const review = newer.review ?? (older.review && older.review.due > newer.at ? older.review : undefined);
      return { ...newer, rightAnswer, isLapsed, review };
    }) +
    mergeInto(visits, work.visits, (newer, older) => ({ ...newer, isRead: newer.isRead || older.isRead }))
  );
}

/** Merges a progress file into this browser's work. A bad file throws before anything is changed. */
export function importProgress(bytes: Uint8Array): number {
  const file = readFile(PROGRESS_FILE, bytes);
  for (const [key, each] of Object.entries(file.assignments)) if (!opened.get(key)) opened.set(key, each);
  if (!student.get('name') && !student.get('id'))
    for (const [key, value] of Object.entries(file.student)) if (value) student.set(key, value);
  return mergeWork(file);
}

/** Work on these items that was saved before a launcher said who is signed in. It may be anyone's. */
export function unclaimedWork(ids: string[]): AllWork {
  const among = <T>(store: Store<T>): Record<string, T> =>
    Object.fromEntries(Object.entries(store.deviceWide().all()).filter(([key]) => ids.includes(key)));
  return { edits: among(edits), passes: among(passes), answers: among(answers), visits: among(visits) };
}
