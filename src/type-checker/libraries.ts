import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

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
