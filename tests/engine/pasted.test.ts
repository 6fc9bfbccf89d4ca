import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/engine/grade/check.ts';
import { describeVerdict } from '../../src/engine/grade/verdict.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { joined, printedText } from '../../src/engine/run/output.ts';
import { typeLibraries } from '../../src/type-checker/libraries.ts';
import { createTypeService } from '../../src/type-checker/service.ts';
import { PATIENT } from '../support/book.ts';
import { measure, printedInBothModes, programOf, run, trace } from '../support/engine.ts';
import { temporaryFolder } from '../support/folder.ts';

/** Node decides for itself whether a file is CommonJS. */
function printedByNode(code, files = {}) {
  const main = join(temporaryFolder({ 'main.ts': code, ...files }), 'main.ts');
  const options = { encoding: 'utf8', env: { NO_COLOR: '1' } };
  return execFileSync(process.execPath, ['--no-warnings', main], options).replace(/\n$/, '');
}

async function expectPrinted(code, text, files) {
  expect(await printedInBothModes(code, files)).toEqual([{ text }, { text }]);
}

const PROGRAMS = {
  'partial lines': `for (const x of [1, 2, 3]) process.stdout.write(x + ' '); console.log(); console.group();
    process.stdout.write('a\\nb'); process.stdout.write(''); console.log('c'); process.stdout.write('\\n'); process.stdout.write('d\\n\\n'); process.stdout.write('e', () => console.log('f'));`,
  'a large grid, a cell at a time': `for (let r = 0; r < 105; r++) { for (let c = 0; c < 105; c++) process.stdout.write('#'); process.stdout.write('\\n') }`,
  'process.exit': `setTimeout(() => console.log('late')); console.log('a'); try { process.exit(0) } catch { console.log('caught') } finally { console.log('b') }`,
  'process.exit in a promise': `async function main() { await 1; console.log('a'); process.exit() } main().catch(() => console.log('caught'));`,
  ticks: `Promise.resolve().then(() => console.log('promise')); process.nextTick((x) => { console.log(x); process.nextTick(() => console.log('inner')) }, 'tick');
    setTimeout(() => { Promise.resolve().then(() => console.log('promise')); process.nextTick(() => console.log('tick')); clearTimeout(setTimeout(() => {})); console.log('timer') }); console.log('top');`,
  'clocks and arguments': `const start = process.hrtime(), big = process.hrtime.bigint(); const [s, ns] = process.hrtime(start); process.exitCode = 0;
    console.log(s >= 0, Number.isInteger(ns) && ns >= 0, process.hrtime.bigint() >= big, process.argv.slice(2), process.env.DEBUG);`,
  'CommonJS guards': `const f = () => 1; if (typeof module !== 'undefined' && module.exports) module.exports = { f }; exports.g = f;
    console.log(typeof require, require.main === module, !module.parent, module.exports, typeof window, process.argv[1] === __filename);`,
  'local names come first': `const process = (x) => x + 1; class ListNode { data = 1 } function f(module, require) { return module + require } console.log(process(1), new ListNode(), f(1, 2));`,
  iterators: `const map = new Map([['a', 1], ['b', { c: [2] }]]), set = new Set([1, 2, 3]);
    console.log(map.keys(), map.values(), map.entries(), map[Symbol.iterator](), set.keys(), set.values(), set.entries(), set[Symbol.iterator](), new Map().keys(), { in: set.values() }, [1].keys());
    const it = set.values(); it.next(); console.log(it, it); set.delete(1); set.delete(2); set.add(4); console.log(it, [...it], it); set.add(5); console.log(it, it.next());
    console.table(map.keys()); console.table(map.entries());
    const keys = map.keys(); for (const key of keys) console.log(key, keys); console.log(map.keys().map((k) => k + k).toArray(), String(keys));
    for (let n = 0; n < 30; n++) console.log(new Set(Array.from({ length: n }, (_, i) => i)).values(), new Set(['x'.repeat(n + 40)]).keys());
    console.log(new Set(Array.from({ length: 102 }, (_, i) => i)).values());`,
};

test.each(Object.entries(PROGRAMS))('%s: a run and a trace print what Node prints', (_, code) =>
  expectPrinted(code, printedByNode(code)),
);

const GUARDS = `import { fileURLToPath, pathToFileURL } from 'node:url'; import process, { argv } from 'node:process'; import path from 'path';
console.log(import.meta.main, import.meta.url === \`file://\${argv[1]}\`, import.meta.url.endsWith(process.argv[1]),
  fileURLToPath(import.meta.url) === argv[1], import.meta.url === pathToFileURL(argv[1]).href, import.meta.filename === argv[1],
  path.resolve(argv[1]) === import.meta.filename, path.basename(argv[1], '.ts'), path.resolve('/a', 'b', '../c d/'), path.dirname('/a/b'));`;

test('a main guard holds in the entry and not in what it imports', async () => {
  const [code, files] = [`import './other.ts';\n${GUARDS}`, { 'other.ts': GUARDS }];
  await expectPrinted(code, printedByNode(code, files), files);
  const common = 'console.log(require.main === module, !module.parent)';
  await expectPrinted(`import './other.ts'; ${common}`, 'false false\ntrue true', { 'other.ts': common });
});

test('a line keeps together across streams, and a failing exit is reported', async () => {
  const { output, problem } = await trace(
    `process.stdout.write('a'); process.stderr.write('b\\nc\\n'); console.error('d');\nprocess.exit(2); console.log('e')`,
  );
  expect(joined(output)).toEqual([
    { level: 'log', text: 'ab\nc' },
    { level: 'error', text: 'd' },
  ]);
  expect(problem).toMatchObject({ line: 2, message: expect.stringContaining('process.exit(2)') });
  expect((await run(`for (;;) process.stdout.write('x')`)).problem.kind).toBe('output');
});

describe('the nodes of interview sites', () => {
  const DECLARED = `class ListNode { constructor(val, next) { this.val = val === undefined ? 0 : val; this.next = next === undefined ? null : next } }
    class TreeNode { constructor(val = 0, left = null, right = null) { this.val = val; this.left = left; this.right = right } }
    class _Node { constructor(val = 0, neighbors = []) { this.val = val; this.neighbors = neighbors } }`;
  const USES = `console.log(new ListNode(1, new ListNode()), new TreeNode(1, null, new TreeNode(2)), new _Node(2), new _Node().neighbors, {} instanceof TreeNode)`;

  test('behave as if they were declared', () => expectPrinted(USES, printedByNode(`${DECLARED}\n${USES}`)));

  test('are one class in all files', () =>
    expectPrinted(`import { list } from './a.ts'; console.log(list instanceof ListNode)`, 'true', {
      'a.ts': 'export const list = new ListNode(1)',
    }));

  test('take no steps', async () => {
    const stepsOf = async (value) => [
      ...(await trace(`const a = ${value};\nconsole.log(a.val);`)).steps.kind,
    ];
    expect(await stepsOf('new ListNode(1)')).toEqual(await stepsOf('{ val: 1 }'));
  });
});

const TAILS = [
  `if (require.main === module) { for (const x of [[1, 1], [2]]) process.stdout.write(f(x) + ' '); process.exit(0) }`,
  `if (import.meta.main) { const all = Array.from({ length: 99 }, (_, i) => i).sort(); console.log(f(all)) }`,
  `if (import.meta.url.endsWith(process.argv[1])) console.log(f(require('fs').readFileSync(0, 'utf8').split(' ')))`,
  `if (typeof module !== 'undefined') module.exports = { f }; process.stdout.write('ready'); process.exitCode = 0`,
  `function main() { process.stdin.on('data', (text) => console.log(f([...text]))) } if (!module.parent) main()`,
];

describe('Measure and Check', () => {
  const FAST = 'export function f(a: number[]) { return new Set(a).size < a.length; }';
  const SLOW = 'export function f(a: number[]) { return a.some((x, i) => a.indexOf(x) < i); }';
  const checks = programOf(
    `export default { solution: (a) => new Set(a).size < a.length, arguments: 'untouched', cases: { 'a repeat': [[1, 1]] }, random: (random, size) => [random.integers(size, 0, 20)],
      growth: { time: 'n', input: (n, every) => [every.numbers(n)] }, forbid: { sort: 'Use a set.' } }`,
    'plain',
  );
  async function checked(code) {
    const output = [];
    const exercise = { name: 'f', checks, allowed: { files: {}, exports: {} } };
    const verdict = await check(exercise, code, performInNode, {
      ...PATIENT,
      onOutput: (entry) => output.push(entry),
    });
    return { verdict: describeVerdict(verdict), printed: printedText(output) };
  }

  test.each(TAILS)('%j changes no class and no verdict', async (tail) => {
    expect((await checked(`${FAST}\n${tail}`)).verdict).toMatch(/^Passed/);
    expect((await checked(`${SLOW}\n${tail}`)).verdict).toMatch(/grows as n²/);
    expect((await measure(`${SLOW}\n${tail}`)).time).toBe('n²');
  });

  test('writes and iterators are shown by Check, and cost nothing', async () => {
    const prints = `for (const x of a) for (const y of a) process.stdout.write(y + ' '); console.log(new Set(a).values());`;
    expect(await checked(FAST.replace('return', `${prints} return`))).toEqual({
      verdict: expect.stringMatching(/^Passed/),
      printed: 'Printed by f([1, 1]):\n1 1 1 1 [Set Iterator] { 1 }',
    });
  });

  test.each([
    ['process.exit(0);', /process.exit would end.*Use return/],
    ['process.stdout.write = () => {};', /TypeError/],
    ['process.hrtime.constructor("");', /TypeError/],
    ['require.constructor("");', /TypeError/],
    ['Object.getPrototypeOf(new Map().keys()).next = () => {};', /TypeError/],
  ])('Check stays locked against %s', async (code, message) => {
    expect((await checked(FAST.replace('return', `${code} return`))).verdict).toMatch(message);
  });

  test('undeclared nodes work', async () => {
    const code =
      'export function f(a: number[]) { let list = null; for (const x of a) list = new ListNode(x, list); const seen = new Set(); for (; list; list = list.next) seen.add(list.val); return seen.size < a.length }';
    expect((await checked(code)).verdict).toMatch(/^Passed/);
    expect((await measure(code)).time).toBe('n');
  });
});

test('the editor underlines none of what works, and still what does not', () => {
  const ask = createTypeService(typeLibraries(), { files: {}, exports: {} });
  const errorsIn = (code) =>
    ask({ kind: 'errors', files: { 'main.ts': code }, path: 'main.ts', position: 0 }).map(({ text }) => text);
  const nodes =
    'const list: ListNode | null = new ListNode(1).next; new TreeNode(1, null, new TreeNode()).left?.val; new _Node(1, []).neighbors[0].val;';
  for (const code of [
    GUARDS,
    nodes,
    'class ListNode { data = 1 } new ListNode().data',
    PROGRAMS['partial lines'],
    PROGRAMS.ticks,
    PROGRAMS['clocks and arguments'],
    'if (require.main === module) module.exports = {}',
  ])
    expect(errorsIn(code)).toEqual([]);
  expect(errorsIn('require("fs"); process.stdin')).toHaveLength(2);
});
