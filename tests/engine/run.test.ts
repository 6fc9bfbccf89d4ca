import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, trace } from '../support/engine.ts';
import { temporaryFolder } from '../support/folder.ts';

function printedByNode(code, files = {}) {
  const folder = temporaryFolder({ 'package.json': '{"type":"module"}', 'main.ts': code, ...files });
  const printed = execFileSync(
    process.execPath,
    ['--experimental-transform-types', '--no-warnings', join(folder, 'main.ts')],
    { encoding: 'utf8', env: { NO_COLOR: '1' } },
  );
  return printed.trimEnd();
}

const PROGRAMS = {
  classes: `enum Suit { Hearts = 2, Clubs }
    abstract class Base<T> { constructor(protected readonly item: T) {} abstract get twice(): T[] }
    class Pair<T> extends Base<T> { #uses = 0; static count = 1; label = 'pair';
      constructor(item: T, public note = 'n') { super(item); }
      get twice() { this.#uses++; return [this.item, this.item]; } *[Symbol.iterator]() { yield* this.twice; yield this.#uses; } }
    console.log(Suit, Suit[3], [...new Pair('a')], Pair.count, new Pair(1).note);`,
  'labels, generators and finally': `outer: for (const a of [1, 2, 3]) { inner: for (let b = 0; ; b++) { if (b > a) continue outer; if (a === 3) break outer; switch (b) { case 0: continue inner; default: console.log(a, b); } } }
    function* numbers() { try { const got = yield 1; console.log(got); yield; } finally { console.log('closed'); } }
    const it = numbers(); it.next(); it.next('sent'); it.return(undefined);
    let n = 0; do n++; while (n < 3)
    const { x = 1, ...rest } = { y: 2, z: [n] } as { x?: number }; console.log(x, rest, hoisted()); function hoisted() { return; }`,
  'async code and timers': `setTimeout(() => console.log('late'), 400); const id = setInterval(() => { console.log('tick'); clearInterval(id); }, 200);
    Promise.resolve().then(() => console.log('micro')); queueMicrotask(() => console.log('queued'));
    async function* slow() { for (const n of [1, 2]) yield await Promise.resolve(n); }
    for await (const n of slow()) console.log(n); console.log(await Promise.allSettled([1, Promise.reject(2)]));`,
  values: `class Node { next: Node | null = null; value = 1 } const node = new Node(); node.next = node; const items = [1]; console.log(items); items.push(2);
    console.log(new Map([['a', { b: 1 }]]), new Set([1n]), node, new Uint8Array(2), [1, , 3], undefined, -0, [-0, 'a'], Symbol('s'), () => {}, Node, '<b>x</b>');
    console.log('%s has %d', 'it', 3); console.log(Array.from({ length: 120 }, (_, i) => i)); console.group('g'); console.log('a\\nb'); console.groupEnd(); console.count();`,
  tables: `console.table([{ a: 1, b: 'x' }, { a: 22 }]); console.table([[1, 2], [3]]); console.table(new Map([['k', 1]])); console.table([1, 'two']); console.table(5);`,
};

test.each(Object.entries(PROGRAMS))('%s: a run and a trace print what Node prints', async (_, code) => {
  const expected = printedByNode(code);
  const { output, problem } = await run(code);
  expect(problem).toBeUndefined();
  expect(output.join('\n')).toBe(expected);
  expect((await trace(code)).output.map(({ text }) => text).join('\n')).toBe(expected);
});

test('imports between files are live, and may form a cycle', async () => {
  const code = `import twice, { count, bump } from './a.ts'; import * as b from './b.ts'; bump(); console.log(count, twice(2), b.read(), Object.keys(await import('./b.ts')));`;
  const files = {
    'a.ts': `import { read } from './b.ts'; export let count = 0; export function bump() { count += 1 + read(); } export default (n: number) => n * 2;`,
    'b.ts': `import { count } from './a.ts'; export const read = () => count;`,
  };
  expect((await run(code, files)).output.join('\n')).toBe(printedByNode(code, files));
});

test('a list prints deeper than Node would', async () => {
  expect(
    (await run('console.log({ next: { next: { next: { next: { value: 5 } } } } })')).output[0],
  ).toContain('value: 5');
});

test.each([
  ['const a = 1;\nconst b = ;', 'syntax', 2, /Syntax error/],
  ['\n\nconsole.log(“hi”);', 'syntax', 3, /curly quote/],
  ['interface A {\n  a: 1\n}\nconst a: any = null;\na.b;', 'error', 5, /TypeError/],
  ['\nthrow "text";', 'error', 2, /Uncaught 'text'/],
  ['async function f() {\n  throw new RangeError("no");\n}\nf();', 'error', 2, /RangeError: no/],
  ['setTimeout(() => {\n  missing();\n});', 'error', 2, /missing is not defined/],
  ['\nimport _ from "lodash";', 'import', 2, /lodash/],
  ['import { nope } from "stepwise-dsa"; nope();', 'import', 1, /no export named nope/],
  ['\nfunction f(): number { return f() + 1; }\nf();', 'stack', 2, /Stack overflow/],
  ['\nfor (;;) console.log(1);', 'output', 2, /too much output/],
])('%j is explained at its line', async (code, kind, line, message) => {
  expect((await run(code)).problem).toEqual({
    kind,
    file: 'main.ts',
    line,
    message: expect.stringMatching(message),
  });
});
