import { expect, test } from 'vitest';
import { Random, range } from '../../src/engine/random.ts';
import { randomProgram } from '../support/random-program.ts';
import { captionsOf, tourOf } from '../support/stepping.ts';

const lastCaption = async (code) => captionsOf(await tourOf(code)).at(-2);

test.each([
  [
    'const items = [9, 50], middle = 1, target = 63;\nif (items[middle] < target) {}',
    '`items[middle] < target` is `50 < 63`, true.',
  ],
  ['let low = 0, middle = 5;\nlow = middle + 1;', '`low` goes from `0` to `6`, which is `5 + 1`.'],
  ['let sum = 4, a = [1, -2];\nsum -= a[1];', '`sum` goes from `4` to `6`, which is `4 - (-2)`.'],
  [
    'const t = [[1, 2]], i = 1;\nt[i - 1][i] = Math.max(t[0][0], 7);',
    '`t[0][1]` goes from `2` to `7`, which is `Math.max(1, 7)`.',
  ],
  [
    'const a = [3, 8];\n[a[0], a[1]] = [a[1], a[0]];',
    '`a[0]` goes from `3` to `8`, and `a[1]` goes from `8` to `3`.',
  ],
  ['const p = { x: 1 };\nconst { x } = p;', '`x` is set to `1`, from `p`.'],
  ['let i = 1;\ni += i++;', '`i` goes from `1` to `2`. `i` stays `2`.'],
  ['let n = 1;\nfunction f() { n = 10; return 5; }\nn += f();', '`n` goes from `10` to `6`.'],
  ['const bytes = new Uint8Array(1);\nbytes[0] = 200 + 100;', '`bytes[0]` goes from `0` to `44`.'],
  [
    'let k = 1;\nk = k++ + ++k;',
    '`k` goes from `1` to `2`. `k` goes from `2` to `3`. `k` goes from `3` to `4`, which is `1 + 3`.',
  ],
  ['const costs = new Map([[1, 9]]);\ncosts.set(1, 4);', '`costs.set(1, 4)` replaces `9`.'],
  ['const all = Array(40).fill(0);\nall.push(1);', 'After `all.push(1)`, the size of `all` is 41.'],
  [
    'class Tally { static count = 0; }\nconst step = 2;\nTally.count += step;',
    '`Tally.count` goes from `0` to `2`, which is `0 + 2`.',
  ],
  ['let n = 2;\nn = 2;', '`n` stays `2`.'],
  [
    'const seen = new Set([1]), v = 2;\nif (!seen.has(v)) {}',
    '`seen.has(2)` is `false`, so `!seen.has(v)` is true.',
  ],
  ['let i = 3, a = [];\nwhile (i < 3 && a[i] > 0) {}', '`i < 3` is `3 < 3`, false, so the loop ends.'],
  ['const queue = [1], v = 2;\nqueue.push(v);', 'After `queue.push(2)`, `queue` is `[1, 2]`.'],
  ['const a = 1;\nconsole.log("a is", a);', 'Prints `a is 1`.'],
  ['for (const x of []) {}', '`[]` has nothing to loop over.'],
  ['let n = 0;\nif (n) {}', '`n` is `0`, which counts as false.'],
  [
    'const n = 3;\nconst m = n > 2 ? n * 2 : 0;',
    '`n > 2` is `3 > 2`, true. `m` is set to `6`, which is `3 * 2`.',
  ],
  ['class A { set n(v) {} }\nconst a = new A();\na.n = 5;', '`a.n` is set to `5`.'],
  ['let n = 1;\nif (n /* why */ >\n  // not\n  0) {}', '`n > 0` is `1 > 0`, true.'],
])('%s', async (code, caption) => expect(await lastCaption(code)).toBe(caption));

test('values from before a call are kept for the rest of the statement', async () => {
  const captions = captionsOf(
    await tourOf('function f(n) {\nreturn n < 2 ? n : f(n - 1) + f(n - 2);\n}\nf(2);'),
  );
  expect(captions).toContain('`n < 2` is `2 < 2`, false. Calls `f(1)`.');
  expect(captions).toContain('`f(2)` returns `1`, which is `1 + 0`.');
});

test('a call that resumes a generator is not told as done until it is', async () => {
  const captions = captionsOf(
    await tourOf('function* g() {\nconst got = [yield];\n}\nconst it = g();\nit.next();\nit.next(5);'),
  );
  expect(captions.slice(-5, -1)).toEqual([
    'Resumes `g()`.',
    '`got` is set to `[5]`.',
    '`g()` is done.',
    '`it.next(5)` gives `{value: undefined, done: true}`.',
  ]);
});

test('an old value is the one that a call left, and a closure’s variable is its own', async () => {
  expect(await lastCaption('let n = 0;\nfunction f() { n = 5; return 7; }\nn = f();')).toContain(
    '`n` goes from `5` to `7`',
  );
  const captions = captionsOf(
    await tourOf('const all = [];\nfor (let i = 0; i < 2; i++) all.push(() => { i += 10; });\nall[0]();'),
  );
  expect(captions).toContain('`i` goes from `0` to `10`, which is `0 + 10`.');
});

test('every sum and test that a caption works out is true in JavaScript', async () => {
  const blocks = range(150).map(
    (seed) => `try { ${randomProgram(new Random(seed))}\nmain(() => {}) } catch {}`,
  );
  const text = captionsOf(await tourOf(blocks.join('\n'))).join('\n');
  const valueOf = (code) => new Function(`return (${code.replaceAll('…', '0')})`)();
  // Only what is spelled in plain values can be worked out again.
  const isPlain = (code) => !/[a-z]/i.test(code.replace(/true|false|undefined|NaN|Math\.max/g, ''));
  const tests = [...text.matchAll(/` is `([^`]+)`, (true|false)/g)].filter(([, code]) => isPlain(code));
  const sums = [...text.matchAll(/`([^`]+)`, which is `([^`]+)`/g)].filter(([, ...codes]) =>
    codes.every(isPlain),
  );
  expect(Math.min(tests.length, sums.length)).toBeGreaterThan(50);
  for (const [whole, code, outcome] of tests) expect(String(valueOf(code)), whole).toBe(outcome);
  for (const [whole, value, code] of sums) expect(valueOf(code), whole).toEqual(valueOf(value));
});
