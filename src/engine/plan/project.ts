import type { Node } from '@babel/types';
import { resolvePath } from '../compile/compile.ts';
import { chapterEntryOf, isEntryPoint, LIBRARY_FOLDER, type Files } from '../program.ts';
import { SourceFile, type Definition, type Import } from './source-file.ts';
import { bare, isFunction, pathOf, returnedBy, walk, type FunctionNode } from './tree.ts';

/** Where a name is declared, and what it is called there. */
export interface Home {
  file: SourceFile;
  name: string;
}

export interface Callable extends Definition {
  node: FunctionNode;
}

/** Aliases, wrappers and forwarded exports may go round in a circle. */
const MAX_HOPS = 12;

/** Follows names from file to file, and parses a file only when one leads there. */
export class Project {
  readonly entry: SourceFile;
  readonly #files: Files;
  readonly #parsed = new Map<string, SourceFile>();

  constructor(entry: string, files: Files) {
    this.#files = files;
    this.entry = this.#open(entry);
  }

  /** `path` is a name, or a member such as `Sorts.quick`. */
  homeOf(file: SourceFile, path: string, hops = 0): Home | undefined {
    if (hops > MAX_HOPS) return undefined;
    const value = file.values.get(path);
    const alias = value ? pathOf(value.node).join('.') : '';
    if (alias) return this.homeOf(file, alias, hops + 1);
    if (value || file.types.has(path)) return { file, name: path };
    const [first, ...members] = path.split('.');
    const link = file.imports.get(first);
    if (!link) return undefined;
    const name = link.name === '*' ? members.shift() : link.name;
    const home = name === undefined ? undefined : this.imported(file, { ...link, name }, hops + 1);
    return home && members.length > 0
      ? this.homeOf(home.file, [home.name, ...members].join('.'), hops + 1)
      : home;
  }

  imported(from: SourceFile, { specifier, name }: Import, hops = 0): Home | undefined {
    if (hops > MAX_HOPS) return undefined;
    for (const path of this.#pathsFor(from, specifier, name)) {
      const file = this.#open(path);
      const target = file.exports.get(name);
      if (typeof target === 'string') return this.homeOf(file, target, hops + 1);
      for (const link of target ? [target] : file.stars.map((star) => ({ specifier: star, name }))) {
        const home = this.imported(file, link, hops + 1);
        if (home) return home;
      }
    }
    return undefined;
  }

  /** The function whose parameters a value takes, seen through aliases and wrappers such as `memoize`. */
  callableOf(value: Definition | undefined, hops = 0): Callable | undefined {
    if (!value || hops > MAX_HOPS) return undefined;
    const node = bare(value.node);
    if (isFunction(node)) return { ...value, node };
    if (node.type !== 'CallExpression') {
      const home = this.homeOf(value.file, pathOf(node).join('.'));
      return this.callableOf(home?.file.values.get(home.name), hops + 1);
    }
    const maker = this.callableOf({ ...value, node: node.callee }, hops + 1);
    const made = maker && functionReturnedBy(maker.node);
    if (!made) return undefined;
    const wrapped = node.arguments[0] && this.callableOf({ ...value, node: node.arguments[0] }, hops + 1);
    const named = made.params.filter(({ type }) => type !== 'RestElement').length;
    const passesOn = wrapped && (named === 0 || named === wrapped.node.params.length);
    return passesOn ? wrapped : { ...value, file: maker.file, node: made };
  }

  #pathsFor(from: SourceFile, specifier: string, name: string): string[] {
    if (specifier.startsWith('.'))
      return [resolvePath(from.path, specifier)].filter((path) => Object.hasOwn(this.#files, path));
    if (!isEntryPoint(specifier)) return [];
    const folder = chapterEntryOf(specifier)?.replace(/[^/]+$/, '') ?? LIBRARY_FOLDER;
    // Only a sieve, which saves parsing hundreds of files.
    const mayExport = new RegExp(`\\bexport\\b[^=(;]*[\\s,{*]${name.replace(/\W/g, '.')}(?!\\w)`);
    return Object.keys(this.#files).filter(
      (path) => path.startsWith(folder) && mayExport.test(this.#files[path]),
    );
  }

  #open(path: string): SourceFile {
    const file = this.#parsed.get(path) ?? new SourceFile(path, this.#files[path]);
    this.#parsed.set(path, file);
    return file;
  }
}

function functionReturnedBy(maker: FunctionNode): FunctionNode | undefined {
  const locals = new Map<string, Node>();
  walk(maker.body, (node) => {
    if (node.type === 'FunctionDeclaration' && node.id) locals.set(node.id.name, node);
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      locals.set(node.id.name, bare(node.init));
  });
  return returnedBy(maker)
    .map((node) => (node.type === 'Identifier' && locals.get(node.name)) || node)
    .find(isFunction);
}
