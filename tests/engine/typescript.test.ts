import { inspect } from 'node:util';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parseTypeScript } from '../../src/engine/compile/parse.ts';
import { PRELUDE, PROGRAMS } from '../support/typescript-programs.ts';

const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext };

function byTypeScript(source) {
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    reportDiagnostics: true,
  });
  return diagnostics.length === 0 ? outputText : undefined;
}

/** What the code logs and throws. Undefined if it is not JavaScript. */
function behaviorOf(code) {
  const logged = [];
  let program;
  try {
    program = new Function('log', `"use strict";${PRELUDE}${code}`);
  } catch {
    return undefined;
  }
  try {
    program((...values) => void logged.push(inspect(values, { depth: 5 })));
  } catch (error) {
    logged.push(error.name);
  }
  return logged;
}

const lineCount = (text) => text.split('\n').length;

test.each([
  'log(a - b as number / 2, a + b satisfies number * 2, a as number << 1, a as number < 3, a < b + 1 as any + 1)',
  'log(a - b as number / 2 as number ** 2, a == b + 1 as number * 2)',
  'if (!a) a++ + 1 as number * log(1); c = a\nb++ + 1 as number * log(2)',
  'log((() => <any>{a: 1})(), (() => <any>{ a }.a + 1)())',
  '<any>function f() { log(1) }(); <any>{ a: log(2) }',
  'log((() => { return <any>\n5 })(), (() => { return <T>\n(x: T) => x })()(1), (() => { return <\nT\n>(x: T) => x })()(2))',
  'function* g() { yield <any>\n5 } log([...g()]); try { throw <any>\n1 } catch (e) { log(e) }',
  'const f = async <\nT\n>(x: T):\nPromise<T> => x; log(f.constructor.name)',
  'log(a -<any>-b, a +<any>+b, "a"!in o, typeof<any>a)',
  'log(id(a < b - 1, c > (2)), a < id(b) > (c), a < b, c > a, id<-1>(2), id<A extends -1 ? 1 : 2>(3))',
  'c = id as any\n(log)(1)\nc = o as any\n[1].forEach((x) => log(x))\nlog(c)',
  'c = id\ntype T = 1;\n(log)(1); if (!a) interface I {}\nlog(2)',
  'c = a as any\ntype T = 1;\n+b; log(c)',
  'class A { items: number[] = []\n private *each() { yield 1 } size: number\n *[Symbol.iterator]() { yield 2 } } log([...new A()], new A())',
  'class A { n = 1 as number\n public [k] = 2\n get: any\n f() {} } log(new A(), describe(A.prototype))',
  'class A { y = 1; constructor(public x: number, private z = x + 1) {} } log(new A(2))',
  'class A extends Base { constructor(public x: number) { class B extends Base { constructor() { super() } } super(); log(this, new B()) } } new A(1)',
  'class A { x = 1 } class B extends A { declare x: number; declare readonly y = 2 } log(new B())',
  'enum E { A = "a", B = A, C = `c`, D = A + "d" } log(E)',
  'enum E { A } enum E { B = A + 5, C } log(E); { enum E { Z } log(E) } log(E)',
  'enum E { E, F = E + 2 } log(E); function f() { enum G { A = 1 } return G } log(f())',
  'function f(x: 1): 1\nfunction f(x: any) { return x }\nlog(f(1), `${a as any}${"}"}`)',
  '/*\nnamespace N {\n*/ const module = { namespace: 1 }; log(module)',
])('%j does what TypeScript makes of it', (source) => {
  const { code } = parseTypeScript('main.ts', source);
  expect(behaviorOf(byTypeScript(source)).length).toBeGreaterThan(0);
  expect(behaviorOf(code)).toEqual(behaviorOf(byTypeScript(source)));
  expect(lineCount(code)).toBe(lineCount(source));
});

test.each(Object.entries(PROGRAMS))(
  'generated %s do what TypeScript makes of them, or are refused',
  (_, programs) => {
    const counts = { compared: 0, refused: 0 };
    for (const source of fc.sample(programs, { seed: 14, numRuns: 400 })) {
      const reference = byTypeScript(source);
      const expected = reference && behaviorOf(reference);
      if (!expected) continue;
      let code;
      try {
        ({ code } = parseTypeScript('main.ts', source));
      } catch (error) {
        expect(error.problem.kind).toBe('syntax');
        counts.refused++;
        continue;
      }
      counts.compared++;
      expect(behaviorOf(code), source).toEqual(expected);
      expect(lineCount(code), source).toBe(lineCount(source));
    }
    expect(counts.compared).toBeGreaterThan(150);
    expect(counts.refused).toBeLessThan(counts.compared / 20);
  },
);

/** Each import and export, with what it names. */
const linksOf = (source) =>
  parseTypeScript('main.ts', source, { keepUnusedImports: true })
    .tree.body.filter(
      ({ type, specifiers, declaration }) =>
        /^(Im|Ex)port/.test(type) && (type[0] === 'I' || declaration || specifiers?.length !== 0),
    )
    .map(({ type, source, specifiers = [] }) => [
      type,
      source?.value,
      ...specifiers.map(({ local }) => local.name),
    ]);

test.each([
  'import A, { B, type C, D as E } from "x"; let v: A = B',
  'import A, { B } from "x"; import * as all from "y"; import "z"; A()',
  'import type A from "x"; import type { B } from "y"; import type from "z"; type()',
  'import { A, B } from "x"; function f(A: B) { return A } log({ B })',
  'import { A } from "x"; interface I {} type T = 1; const v = 1; export { A, I, T as U, v }',
  'import type { A } from "x"; export { A }; export type { B } from "y"; export type * from "z"; export { type C, D } from "w"',
  'interface I {} export default I',
  'export default interface I {}\nexport declare const a: 1\nexport abstract class A {}\nexport function f(): void\nexport function f() {}',
  'export enum E { A } export enum E { B = 1 } export const enum F { A }',
  'const o = { import: 1, export() {} }; class A { import = 1; export = 2; static import() {} } o.import; import("x")',
])('%j keeps the imports and exports that TypeScript does', (source) => {
  expect(linksOf(parseTypeScript('main.ts', source).code)).toEqual(linksOf(byTypeScript(source)));
});

test.each([
  ['let a;\nlet b; namespace N { export const a = 1 }', /namespace cannot run/],
  ['type T = 1\nexport module N.M { log(1) }', /namespace cannot run/],
  ['class A {\n accessor x = 1 }', /Remove the word accessor/],
  ['class A {\n @memo f() {} }', /decorator cannot run/],
])('%j is refused at its line', (source, message) => {
  expect(() => parseTypeScript('main.ts', source)).toThrow(message);
  expect(() => parseTypeScript('main.ts', source)).toThrow('line 2');
});
