import { ProblemError } from '../problem.ts';
import {
  chapterEntryOf,
  isEntryPoint,
  LIBRARY_FOLDER,
  LIBRARY_NAME,
  type CompiledModule,
  type Files,
  type Library,
  type Link,
  type Mode,
  type Program,
} from '../program.ts';
import { adviceOnPackage } from '../runtime/advice.ts';
import { instrument } from './instrument.ts';
import type { Request } from './module-syntax.ts';
import { nodeModuleOf, nodeSourceOf } from './node-modules.ts';
import { lineAt } from './parse.ts';

export interface Workspace {
  entry: string;
  /** These take the place of library files with the same path. */
  files: Files;
}

/** Thrown when a program needs more of the shared module than its own tabs. */
export class LibraryNeeded extends Error {}

const IMPORT_LINE = /^import\s(?!type\s)[^'"`;]*?from\s*['"]([^'"]+)['"]/gm;
const COMMON_JS = /\bmodule\.exports\b|^exports\./m;

/** Compiles the entry and everything it imports. `modeOf` may vary by file. */
export function compile(
  workspace: Workspace,
  library: Library | undefined,
  mode: Mode | ((path: string) => Mode),
): Program {
  const linker = new Linker(workspace.files, library, typeof mode === 'string' ? () => mode : mode);
  linker.add(workspace.entry);
  return { entry: workspace.entry, modules: linker.modules };
}

/** The path that a relative specifier means, with its `.ts` ending. */
export function resolvePath(from: string, specifier: string): string {
  const parts = from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return `${parts.join('/').replace(/\.[jt]s$/, '')}.ts`;
}

class Linker {
  readonly modules: Record<string, CompiledModule> = {};
  readonly #files: Files;
  readonly #library: Library | undefined;
  readonly #modeOf: (path: string) => Mode;

  constructor(files: Files, library: Library | undefined, modeOf: (path: string) => Mode) {
    this.#files = files;
    this.#library = library;
    this.#modeOf = modeOf;
  }

  add(path: string): void {
    if (path in this.modules) return;
    const { code, requests, names, tables } = this.#instrument(path);
    const module: CompiledModule = { code, links: [], forwards: {}, needs: [], lazy: {}, names, ...tables };
    this.modules[path] = module;
    this.#rejectUnknownPackages(path);
    for (const request of requests) {
      const link = this.#resolve(path, request);
      this.add(link.path);
      if (request.lazy) module.lazy[request.specifier] = link.path;
      else if (!module.needs.includes(link.path)) module.needs.push(link.path);
      if (request.local) module.links.push(link);
      if (request.exported === '*') {
        for (const name of this.#exportsOf(link.path)) {
          if (name !== 'default') module.forwards[name] = { path: link.path, name };
        }
      } else if (request.exported) {
        module.forwards[request.exported] = link;
      }
    }
  }

  #source(path: string): string | undefined {
    if (Object.hasOwn(this.#files, path)) return this.#files[path];
    if (path === LIBRARY_NAME) {
      const paths = new Set(Object.values(this.#wholeLibrary().exports));
      return [...paths].map((file) => `export * from './${file}';`).join('\n');
    }
    return path.startsWith(LIBRARY_FOLDER) ? this.#wholeLibrary().files[path] : nodeSourceOf(path);
  }

  #wholeLibrary(): Library {
    if (!this.#library) throw new LibraryNeeded();
    return this.#library;
  }

  #instrument(path: string): ReturnType<typeof instrument> {
    return instrument(path, this.#source(path) ?? '', nodeModuleOf(path) ? 'plain' : this.#modeOf(path));
  }

  #exportsOf(path: string, seen = new Set<string>()): string[] {
    if (seen.has(path)) return [];
    seen.add(path);
    const { exports, requests } = this.#instrument(path);
    const forwarded = requests.flatMap((request) =>
      request.exported === '*'
        ? this.#exportsOf(this.#resolve(path, request).path, seen)
        : (request.exported ?? []),
    );
    return [...exports.keys(), ...forwarded];
  }

  #resolve(from: string, { specifier, name, line }: Request): Link {
    const fail = (message: string): never => {
      throw new ProblemError({ kind: 'import', message, file: from, line });
    };
    const isWhole = name === undefined || name === '*';
    if (specifier === LIBRARY_NAME) {
      const path = isWhole ? LIBRARY_NAME : this.#homeOf(name);
      return { path: path ?? fail(`'${LIBRARY_NAME}' has no export named ${name}.`), name };
    }
    const path = specifier.startsWith('.')
      ? resolvePath(from, specifier)
      : (chapterEntryOf(specifier) ?? nodeModuleOf(specifier));
    if (path === undefined || this.#source(path) === undefined) {
      const isElsewhere = isEntryPoint(specifier) && !isWhole && this.#homeOf(name) !== undefined;
      return fail(
        isElsewhere
          ? `${name} is not in '${specifier}'. Import it from '${LIBRARY_NAME}'.`
          : unknownImport(specifier),
      );
    }
    if (!isWhole && !this.#exportsOf(path).includes(name)) {
      const cure = COMMON_JS.test(this.#source(path) ?? '')
        ? ' In that file, use export in place of module.exports.'
        : '';
      fail(`'${specifier}' has no export named ${name}.${cure}`);
    }
    return { path, name };
  }

  /** Open tabs come first, so that an export added in one can be imported. */
  #homeOf(name: string): string | undefined {
    const tab = Object.keys(this.#files).find(
      (path) => path.startsWith(LIBRARY_FOLDER) && this.#instrument(path).exports.has(name),
    );
    if (tab) return tab;
    const { exports } = this.#wholeLibrary();
    return Object.hasOwn(exports, name) && !(exports[name] in this.#files) ? exports[name] : undefined;
  }

  /** Unused imports are dropped with the types, but a wrong one should be named. */
  #rejectUnknownPackages(path: string): void {
    const source = this.#source(path) ?? '';
    for (const { 1: specifier, index } of source.matchAll(IMPORT_LINE)) {
      if (specifier.startsWith('.') || isEntryPoint(specifier) || nodeModuleOf(specifier)) continue;
      const line = lineAt(source, index);
      throw new ProblemError({ kind: 'import', message: unknownImport(specifier), file: path, line });
    }
  }
}

function unknownImport(specifier: string): string {
  return `Cannot find '${specifier}'. ${adviceOnPackage(specifier)}`;
}
