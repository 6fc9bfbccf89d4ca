import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const bothNames = (name: string, body: string): string =>
  `declare module '${name}' { ${body} } declare module 'node:${name}' { ${body} }`;

/** Which of these links it has depends on the code that uses it. */
function anyNode(name: string): string {
  const links = ['next', 'prev', 'random', 'child', 'left', 'right'].map(
    (link) => `${link}: ${name} | null;`,
  );
  return `declare class ${name} { val: number; neighbors: ${name}[]; children: ${name}[]; ${links.join(' ')}
    constructor(val?: number, ...links: (${name} | ${name}[] | null)[]) }`;
}

/** What the runner offers beyond the language. */
const RUNNER_TYPES = `
declare const console: Record<'log' | 'info' | 'debug' | 'warn' | 'error' | 'trace' | 'dir' | 'table' | 'assert' | 'count' | 'countReset' | 'group' | 'groupCollapsed' | 'groupEnd' | 'time' | 'timeLog' | 'timeEnd' | 'clear', (...values: unknown[]) => void>;
declare const performance: { now(): number };
declare function setTimeout<A extends unknown[]>(callback: (...args: A) => void, milliseconds?: number, ...args: A): number;
declare function setTimeout(callback: (nothing: void) => void, milliseconds?: number): number;
declare function setInterval<A extends unknown[]>(callback: (...args: A) => void, milliseconds?: number, ...args: A): number;
declare function setImmediate(callback: (nothing: void) => void): number;
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
declare function clearImmediate(id?: number): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<T>(value: T): T;
declare class TextEncoder { encode(text?: string): Uint8Array }
declare class TextDecoder { decode(bytes?: Uint8Array): string }
declare const process: Record<'stdout' | 'stderr', { write(text: string, done?: () => void): boolean }> & {
  argv: string[];
  env: Record<string, string | undefined>;
  versions: Record<string, string | undefined>;
  exitCode?: number;
  exit(code?: number): never;
  cwd(): string;
  uptime(): number;
  hrtime: { (since?: [number, number]): [number, number]; bigint(): bigint };
  nextTick<A extends unknown[]>(callback: (...args: A) => void, ...args: A): void;
};
declare const module: { exports: any; parent: object | null };
declare let exports: any;
declare const require: { main: typeof module };
declare const __filename: string, __dirname: string;
interface ImportMeta { url: string; main: boolean; filename: string; dirname: string }
${bothNames('process', 'const own: typeof process; export = own;')}
${bothNames('url', 'export function fileURLToPath(url: string | { href: string }): string; export function pathToFileURL(path: string): { href: string };')}
${bothNames('path', 'export function resolve(...parts: string[]): string; export function basename(path: string, ending?: string): string; export function dirname(path: string): string;')}
${bothNames('perf_hooks', 'export const performance: { now(): number };')}
declare class ListNode { val: number; next: ListNode | null; constructor(val?: number, next?: ListNode | null) }
declare class TreeNode { val: number; left: TreeNode | null; right: TreeNode | null; constructor(val?: number, left?: TreeNode | null, right?: TreeNode | null) }
${anyNode('Node')}
${anyNode('_Node')}
`;

/** The type declarations that code in the editor is checked against, by path. */
export function typeLibraries(): Record<string, string> {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const files: Record<string, string> = { '/runner.d.ts': RUNNER_TYPES };
  const names = new Set(['esnext']);
  for (const name of names) {
    const text = readFileSync(join(folder, `lib.${name}.d.ts`), 'utf8');
    files[`/lib.${name}.d.ts`] = text;
    for (const [, next] of text.matchAll(/<reference lib="(.+?)"/g)) names.add(next);
  }
  return files;
}
