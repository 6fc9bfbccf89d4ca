import type { Files } from '../engine/program.ts';
import { editedWith } from './edit.ts';
import { edits } from './work.ts';

/** The file that a typed name means. Throws an error that says what is wrong with it. */
export function fileNameFrom(typed: string, taken: string[]): string {
  const stem = typed.trim().replace(/\.[jt]s$/, '');
  if (!/^[\w-]+$/.test(stem))
    throw new Error('Use only the letters a to z, digits, - and _, as in linked-list.ts.');
  const path = `${stem}.ts`;
  if (taken.some((other) => other.toLowerCase() === path.toLowerCase()))
    throw new Error(`There is already a file called ${path}.`);
  return path;
}

/** The files with one renamed, in the same order. The imports that name it follow. */
export function withRenamed(files: Files, from: string, to: string): Files {
  const [oldStem, newStem] = [from, to].map((path) => path.replace(/\.ts$/, ''));
  const specifier = new RegExp(`(\\b(?:from|import)\\s*\\(?\\s*['"]\\./)${oldStem}((?:\\.[jt]s)?['"])`, 'g');
  return Object.fromEntries(
    Object.entries(files).map(([path, code]) => [
      path === from ? to : path,
      path.includes('/') ? code : code.replace(specifier, (_, before, after) => before + newStem + after),
    ]),
  );
}

/** Changes which files a program has, starting from what is saved now, which another tab may have changed. */
export function changeFiles(id: string, book: Files, change: (files: Files) => Files, at: number): void {
  const edit = edits.get(id);
  const files = change({ ...book, ...edit?.files });
  edits.set(id, editedWith(edit && { ...edit, files: {} }, files, book, at));
}
