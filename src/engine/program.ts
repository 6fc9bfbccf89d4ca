import type { Script } from './trace/script.ts';

/**
 * How much a compiled program reports while it runs: nothing (`plain`), enough
 * to stop it (`run`), its costs (`count`), every statement (`trace`), or the
 * moments a figure may pick from (`figure`).
 */
export type Mode = 'plain' | 'run' | 'count' | 'trace' | 'figure';

/** Source text by path, such as `main.ts` or `dsa/arrays/read-at.ts`. */
export type Files = Record<string, string>;

/** The shared module's files, and the file that defines each export. */
export interface Library {
  files: Files;
  exports: Record<string, string>;
}

/** What the names in instrumented code start with. A program may use none of them. */
export const HOOK_PREFIX = '__sw';
export const LIBRARY_NAME = 'stepwise-dsa';
export const LIBRARY_FOLDER = 'dsa/';

/** The file that a specifier such as `stepwise-dsa/trees` means. */
export function chapterEntryOf(specifier: string): string | undefined {
  const [name, ...chapter] = specifier.split('/');
  return name === LIBRARY_NAME && chapter.length === 1 ? `${LIBRARY_FOLDER}${chapter}/index.ts` : undefined;
}

export function isEntryPoint(specifier: string): boolean {
  return specifier === LIBRARY_NAME || chapterEntryOf(specifier) !== undefined;
}

/** One imported name. `name` is `*` for a namespace, absent for effects only. */
export interface Link {
  path: string;
  name?: string;
}

/** A place in a module where steps can be spent. */
export interface Site {
  kind: 'loop' | 'call' | 'copy' | 'keys' | 'bigint';
  /** What is called or used, as the code spells it. */
  name: string;
  line: number;
  /** The named function that it is in, and the line where that starts. */
  owner: string;
  ownerLine?: number;
  /** How many loops and callbacks of that function are around it. */
  nesting: number;
  /** How many arguments a call passes, unless it spreads them. */
  arity?: number;
  /** It only builds an error. */
  isReport?: boolean;
}

/** A function's name as a call spells it: `push` for `Stack.push`. */
export const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** What a file calls things. */
export interface Names {
  /** In any scope. */
  declared: [name: string, line: number][];
  /** Variables that are given a value without being read. */
  assigned: [name: string, line: number][];
  /** The nodes that it leaves to an interview site to declare. */
  judgeNodes: [name: string, links: string[]][];
  /** The methods, such as `keys`, whose iterators it may print. */
  iterators: string[];
}

export interface CompiledModule {
  /** An expression: a function from hooks to the module's generator. */
  code: string;
  /** In the order of the module's import bindings. */
  links: Link[];
  /** Exports that come from other modules, by exported name. */
  forwards: Record<string, Link>;
  /** Every module to evaluate first, in source order. */
  needs: string[];
  /** Modules that `import()` may ask for, by specifier. */
  lazy: Record<string, string>;
  /** In the modes that a reader's code runs in. */
  names?: Names;
  /** In `count` mode. */
  sites?: Site[];
  /** In `count` mode, the names declared at the top level. */
  declared?: string[];
  /** In `trace` mode. */
  script?: Script;
}

export interface Program {
  entry: string;
  modules: Record<string, CompiledModule>;
}
