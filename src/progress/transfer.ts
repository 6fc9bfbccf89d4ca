import * as v from 'valibot';
import { ATTEMPT_FILE } from '../engine/grade/verdict.ts';
import { readFile, writeFile } from '../site/text-file.ts';
import { distinctVersions } from '../storage/edit.ts';
import type { Store } from '../storage/store.ts';
import { answers, edits, passes, visits, workSchemas, type Work } from '../storage/work.ts';

const id = v.pipe(v.string(), v.regex(/^[a-z][\w/-]*$/));

export const PROGRESS_FILE = {
  format: 'stepwise-progress',
  version: 1,
  noun: 'progress file',
  mostMegabytes: 10,
  schema: v.object({
    edits: v.record(id, workSchemas.edits),
    passes: v.record(id, workSchemas.passes),
    answers: v.record(id, workSchemas.answers),
    visits: v.record(id, workSchemas.visits),
  }),
};

export function exportProgress(): string {
  return writeFile(PROGRESS_FILE, {
    edits: edits.all(),
    passes: passes.all(),
    answers: answers.all(),
    visits: visits.all(),
  });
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

/**
 * Merges a progress file into this browser's work and returns how many records
 * it held. Where both have code, the newer is shown and the older is kept as
 * another version. A bad file throws before anything is changed.
 */
export function importProgress(bytes: Uint8Array): number {
  const file = readFile(PROGRESS_FILE, bytes);
  return (
    mergeInto(edits, file.edits, (newer, older) => keepVersions(newer, [...older.others, older.files])) +
    mergeInto(passes, file.passes, (newer, older, key) => {
      const edit = edits.get(key) ?? { files: {}, originals: {}, at: 0, others: [] };
      if (older.code !== newer.code) edits.set(key, keepVersions(edit, [{ [ATTEMPT_FILE]: older.code }]));
      return newer;
    }) +
    mergeInto(answers, file.answers, (newer, older) => ({
      ...newer,
      rightAnswer: newer.rightAnswer ?? older.rightAnswer,
      review: newer.review ?? (older.review && older.review.due > newer.at ? older.review : undefined),
    })) +
    mergeInto(visits, file.visits, (newer, older) => ({ ...newer, isRead: newer.isRead || older.isRead }))
  );
}
