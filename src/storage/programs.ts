import type { Files } from '../engine/program.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { editedWith } from './edit.ts';
import { edits } from './work.ts';

// A program is an edit with a name, so it is saved, exported and merged as any other code is.

/** The program that starts from the book's code. The others' ids follow this one and a slash. */
export const FIRST_PROGRAM = 'playground';
export const MAIN_FILE = 'main.ts';
export const BLANK: Files = { [MAIN_FILE]: '' };
export const LONGEST_NAME = 60;

const FIRST_NAME = 'My program';

export interface ProgramEntry {
  id: string;
  name: string;
  at: number;
}

function savedPrograms(): ProgramEntry[] {
  return Object.entries(edits.all())
    .filter(([id]) => id.split('/')[0] === FIRST_PROGRAM)
    .map(([id, { name = FIRST_NAME, at }]) => ({ id, name, at }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }) || a.id.localeCompare(b.id));
}

export const UNTOUCHED: ProgramEntry = { id: FIRST_PROGRAM, name: FIRST_NAME, at: 0 };

/** By name. There is always one. */
export function listPrograms(): ProgramEntry[] {
  const saved = savedPrograms();
  return saved.length > 0 ? saved : [UNTOUCHED];
}

function unusedName(wanted: string): string {
  const names = new Set(savedPrograms().map(({ name }) => name));
  let name = wanted;
  for (let number = 2; names.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Random, so that programs made in two tabs or on two devices never share one. */
const newId = (): string =>
  `${FIRST_PROGRAM}/${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;

/** Returns the new program's id. */
export function addProgram(name: string, files: Files, at: number, id = newId()): string {
  // The first program is listed before it is saved, and must not leave the list now.
  if (savedPrograms().length === 0) renameProgram(FIRST_PROGRAM, FIRST_NAME, 0);
  edits.set(id, { ...editedWith(undefined, files, BLANK, at), name: unusedName(name) });
  return id;
}

/** A link that is opened again leads to the same program, unless that has been changed since. */
export function addLinkedProgram(files: Files, at: number): string {
  const text = JSON.stringify({ ...BLANK, ...files });
  const id = `${FIRST_PROGRAM}/link-${fingerprint(text)}`;
  const earlier = edits.get(id);
  if (earlier && JSON.stringify({ ...BLANK, ...earlier.files }) === text) return id;
  return addProgram('From a link', files, at, earlier ? newId() : id);
}

/** Throws an error that says what is wrong with the name. */
export function renameProgram(id: string, typed: string, at: number): void {
  const name = typed.trim();
  if (name === '') throw new Error('Type a name.');
  if (savedPrograms().some((other) => other.name === name && other.id !== id))
    throw new Error(`You already have a program called “${name}”.`);
  edits.set(id, { files: {}, originals: {}, others: [], ...edits.get(id), name, at });
}

/** Returns how to undo it, which in turn returns the program's id. */
export function deleteProgram(id: string): () => string {
  const edit = edits.get(id);
  edits.delete(id);
  return () => {
    if (!edit) return id;
    // Only the first program's id can have been used again, and what is there now must stay.
    const isTaken = edits.get(id) !== undefined;
    const home = isTaken ? newId() : id;
    edits.set(home, { ...edit, name: unusedName(edit.name ?? FIRST_NAME) });
    return home;
  };
}
