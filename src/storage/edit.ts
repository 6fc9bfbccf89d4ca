import type { Files } from '../engine/program.ts';
import { fingerprint } from '../text/fingerprint.ts';
import type { Work } from './work.ts';

type Edit = Work['edits'];

/** The edit after `changes`. Files that match the book's again are dropped from it. */
export function editedWith(edit: Edit | undefined, changes: Files, book: Files, at: number): Edit {
  const files = Object.entries({ ...edit?.files, ...changes }).filter(([path, code]) => code !== book[path]);
  const originals = files.map(([path]) => [path, edit?.originals[path] ?? fingerprint(book[path] ?? '')]);
  return {
    name: edit?.name,
    files: Object.fromEntries(files),
    originals: Object.fromEntries(originals),
    at,
    others: edit?.others ?? [],
  };
}

/** Whether the book has changed a file since the reader edited it. */
export function isOutdated(edit: Edit | undefined, book: Files): boolean {
  return Object.entries(edit?.originals ?? {}).some(
    ([path, original]) => original !== fingerprint(book[path] ?? ''),
  );
}

/** Without empty versions, repeats, or the one that is current. */
export function distinctVersions(versions: Files[], current: Files): Files[] {
  const keyOf = (files: Files): string => JSON.stringify(Object.entries(files).sort());
  const byKey = new Map(versions.map((files) => [keyOf(files), files]));
  byKey.delete(keyOf(current));
  byKey.delete(keyOf({}));
  return [...byKey.values()];
}

/** Puts `files` in place and keeps what was there among the other versions. */
export function replacedBy(edit: Edit | undefined, files: Files, book: Files, at: number): Edit {
  const next = editedWith(undefined, files, book, at);
  const others = distinctVersions([...(edit?.others ?? []), edit?.files ?? {}], next.files);
  return { ...next, name: edit?.name, others };
}
