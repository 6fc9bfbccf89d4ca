import { existsSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { LIBRARY_FOLDER } from '../engine/program.ts';
import { BookError, filesUnder, readText } from './files.ts';

const FOLDER = `src/${LIBRARY_FOLDER}`;
const SOLUTIONS = '/solutions/';

/** A source file of the shared module. */
export interface ModuleFile {
  /** From the project's root. */
  path: string;
  /** What readers' programs, saved edits and links call it. */
  name: string;
  /** Its text, with imports by those names. */
  source: string;
  chapter: string;
  isSolution: boolean;
}

/** A name has no `solutions/`, so that a file can move in or out of that folder and break no link. */
const nameOf = (path: string): string => posix.relative('src', path).replace(SOLUTIONS, '/');

function specifierOf(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith('../') ? path : `./${path}`;
}

function sourceOf(path: string): string {
  const text = readText(path);
  const imports = ts.preProcessFile(text).importedFiles;
  const outside = imports.find(({ fileName }) => !fileName.startsWith('.'));
  if (outside)
    throw new BookError(path, `It imports '${outside.fileName}'. Here, import each file by its own path.`);
  return imports.reduceRight((source, { fileName, pos }) => {
    const target = nameOf(posix.join(posix.dirname(path), fileName));
    const start = source.indexOf(fileName, pos);
    return source.slice(0, start) + specifierOf(nameOf(path), target) + source.slice(start + fileName.length);
  }, text);
}

export function moduleFiles(): ModuleFile[] {
  const paths = filesUnder(FOLDER).filter(
    (path) => path.endsWith('.ts') && posix.basename(path) !== 'index.ts',
  );
  const files = new Map<string, ModuleFile>();
  for (const each of paths) {
    const path = FOLDER + each;
    const name = nameOf(path);
    const twin = files.get(name);
    if (twin) throw new BookError(path, `It has the same name as ${twin.path}. Rename one.`);
    const [chapter] = each.split('/');
    files.set(name, { path, name, source: sourceOf(path), chapter, isSolution: path.includes(SOLUTIONS) });
  }
  return [...files.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function indexAt(index: string, paths: string[]): [path: string, source: string] {
  return [index, paths.map((path) => `export * from '${specifierOf(index, path)}';\n`).join('')];
}

/** Each chapter's entry point, by name. It leaves the solutions out. */
export function chapterIndexes(files: Omit<ModuleFile, 'source'>[]): [name: string, source: string][] {
  const taught = files.filter(({ isSolution }) => !isSolution);
  return [...Map.groupBy(taught, ({ chapter }) => chapter)].map(([chapter, own]) =>
    indexAt(
      `${LIBRARY_FOLDER}${chapter}/index.ts`,
      own.map(({ name }) => name),
    ),
  );
}

/** Brings every `index.ts` of the shared module up to date, so that nobody has to list a file. */
export function writeIndexes(): void {
  const files = moduleFiles();
  const chapters = chapterIndexes(files).map(([name, source]) => [`src/${name}`, source]);
  const solutions = files.filter(({ isSolution }) => isSolution).map(({ path }) => path);
  const whole = indexAt(`${FOLDER}index.ts`, [...chapters.map(([path]) => path), ...solutions]);
  for (const [path, source] of [...chapters, whole]) {
    const text = `// Written by the build and the tests, from the files in this folder.\n${source}`;
    if (!existsSync(path) || readText(path) !== text) writeFileSync(path, text);
  }
}
