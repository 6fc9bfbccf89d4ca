import { expect, test } from 'vitest';
import { undeclaredIn } from '../../src/engine/runtime/undeclared.ts';
import { printedInBothModes, run } from '../support/engine.ts';
import { FAULTS } from '../support/pasted-faults.ts';

test.each(FAULTS)('%j gets its cause and cure in a run and in a trace', async (code, line, message) => {
  for (const { problem } of await printedInBothModes(code))
    expect(problem).toMatchObject({ file: 'main.ts', line, message: expect.stringMatching(message) });
});

test.each([
  [
    'function f() {}\nfunction g() { const f = 1 }\nfunction f() {}',
    3,
    /f is declared twice, on line 1 and again on line 3\. Delete one/,
  ],
  ['let a;\n{ let b;\n{ let b }\nconst b = 1 }', 4, /on line 2 and again on line 4/],
  ['import { Queue } from "stepwise-dsa";\nclass Queue {}\nnew Queue()', 2, /on line 1 and again on line 2/],
  ['// ；\nconst a = "；"；', 2, /Column 14 has the full-width character ； \(U\+FF1B\).*Type ; instead/],
  ['const a = 2 − 1;', 1, /Column 13 .* − \(U\+2212\).*Type - instead/],
  ['const a = `−${1}`;\nif (a ≤ 1) {}', 2, /Type <= instead/],
  ['let a: number＝5;', 1, /Type = instead/],
  ['\nconst total\u200B = 1;', 2, /zero-width space \(U\+200B\).*after total\. Delete it/],
  ['const o = { a: 1 };\n\u200B\n', 2, /at the start of the line/],
  ['const o = { a: 1 }; o.a\u200D;', 1, /U\+200D/],
  ['let count = 0;\n\u0441ount++;', 2, /Cyrillic.*Type c instead/],
  ['const o = {}; o.\uFB01rst;', 1, /Type fi instead/],
  ['const s = “it’s”;', 1, /curly quote “.*Type " instead/],
  ['```js\nconsole.log(1)\n```', 1, /backticks/],
  ["Here's how:\n\n```ts\nlet a\n```", 3, /backticks/],
  ['def f(a):\n  return a', 1, /another language/],
  ['import { Queue } from "stepwise-dsa/queue"; new Queue()', 1, /Import it from 'stepwise-dsa'/],
  ['<script>\nlet a = 1;\ndocument.write(a);\n</script>', 1, /This is HTML/],
  ['let i = 0;\nwhile (i &lt; 3) i++;', 2, /Type < for &lt;/],
  ['1 let a = 1;\n2 a++;', 1, /delete the number/],
  ['import * as readline from "node:readline";', 1, /cannot read input/],
  ['import { assertEquals } from "jsr:@std/assert";', 1, /console\.assert/],
])('%j is refused with its cause and cure', async (code, line, message) => {
  expect((await run(code)).problem).toMatchObject({ line, message: expect.stringMatching(message) });
});

test('other alphabets, a shebang, and any character in a string or a comment are left alone', async () => {
  const code =
    '#!/usr/bin/env node\nconst\u00A0π = 3, сумма = 1, с = 2, größe = 1, 结果 = /；/.source; // −\u200B\nconsole.log(π + сумма + с + größe, 结果, `“${"−"}”`)';
  expect(await run(code)).toEqual({ output: ['7 ； “−”'] });
});

test.each([
  ['PriorityQueue', 'new MinPriorityQueue()', '(a, b) => a - b'],
  ['Queue', 'new Queue()', ''],
  ['RingDeque', 'new Deque()', ''],
])('the advice to import %s is true of the shared module', async (name, code, args) => {
  const { message } = (await run(code)).problem;
  const members = /It has (.*?)(, which|\.)/.exec(message)[1].split(/, | and /);
  const test = `console.log(${JSON.stringify(members)}.every((key) => key in new ${name}(${args})))`;
  expect(await run(`${/import .*?;/.exec(message)[0]} ${test}`)).toEqual({ output: ['true'] });
});

test("Safari's wording is understood", () => {
  expect(undeclaredIn(new ReferenceError("Can't find variable: total"))).toBe('total');
});

test('an import from a CommonJS file says what to change', async () => {
  const { problem } = await run('import { f } from "./a.ts"; f()', { 'a.ts': 'module.exports = { f() {} }' });
  expect(problem.message).toContain('use export in place of module.exports');
});
