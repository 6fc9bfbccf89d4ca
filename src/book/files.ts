import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { parse } from 'yaml';

/** A mistake in the book's sources. Its message starts with the file. */
export class BookError extends Error {
  constructor(file: string, message: string) {
    super(`${file}: ${message}`);
  }
}

/** Runs `work`, and names `file` in any error that names none yet. */
export async function blaming<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof BookError ? error : new BookError(file, (error as Error).message);
  }
}

/** Paths are from the project's root, where every command runs. */
export function readText(path: string): string {
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`);
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !path.endsWith('.DS_Store'))
    .sort();
}

export function validated<S extends v.GenericSchema>(schema: S, value: unknown): v.InferOutput<S> {
  const result = v.safeParse(schema, value);
  if (!result.success) throw new Error(result.issues.map(inWords).join(' '));
  return result.output;
}

function inWords(issue: v.BaseIssue<unknown>): string {
  const path = v.getDotPath(issue);
  if (!path) return `${issue.message}.`;
  if (issue.expected === 'never') return `There is no setting named "${path}".`;
  return issue.input === undefined ? `"${path}" is missing.` : `"${path}": ${issue.message}.`;
}

/** `body` keeps its line numbers. */
export function splitFrontMatter(text: string): { data: unknown; body: string } {
  const match = /^---\n(.*?)\n---\n/s.exec(text);
  if (!match) throw new Error('The file must start with front matter between --- lines.');
  return { data: parse(match[1]), body: match[0].replace(/[^\n]/g, '') + text.slice(match[0].length) };
}
