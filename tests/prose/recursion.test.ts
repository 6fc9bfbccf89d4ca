import { countByTwoCalls, factorial, folderSize, makeFolder } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { findDeclaration } from '../../src/book/library.ts';
import { valueOf } from '../../src/book/value.ts';
import { parseTypeScript } from '../../src/engine/compile/parse.ts';
import { library } from '../support/book.ts';
import { measure } from '../support/engine.ts';
import { altered, defined, distinct, pageOf } from '../support/prose.ts';

const baseCases = pageOf('recursion/base-cases');
const callStack = pageOf('recursion/call-stack');
const branching = pageOf('recursion/branching');

const home = callStack.figure('folder-frames').last('home');
const thousand = Array.from({ length: 1000 }, () => makeFolder('more', 1));

/** The first argument of each call of the first function in `code`, which is cut off after `limit` calls. */
function callsOf(code, args, limit = 100) {
  const [declaration] = parseTypeScript('calls.ts', code).code.match(/function [^]*?\n *}/);
  const logged = declaration.replace('{', `{ if (calls.push(arguments[0]) >= ${limit}) return 0;`);
  return valueOf(`((calls) => { (${logged})(${args}); return calls; })([])`, library);
}

/** The most frames that `folderSize` has at once. */
function tallestStack(folder) {
  const heaviestRoute = altered(
    'folderSize',
    'total += folderSize(child)',
    'total = Math.max(total, folder.size + folderSize(child))',
  );
  const ofUnitSize = ({ name, children }) => makeFolder(name, 1, children.map(ofUnitSize));
  return heaviestRoute(ofUnitSize(folder));
}

test('a sum without its base case goes on past the last row', () => {
  const endless = findDeclaration(library, 'sumFromTo').code.replace('if (low > high) return 0;', '');
  expect(callsOf(endless, [3, 6], 6)).toEqual([3, 4, 5, 6, 7, 8]);
});

test('a wall of n rows takes n + 1 calls', () => {
  const { input, counts } = baseCases.figure('wall-of-cans');
  const rows = input.bottom - input.top + 1;
  expect(counts.calls).toBe(rows + 1);
});

test('a factorial that stops at 1 moves away from it when given 0', async () => {
  expect(callsOf(readText('content/recursion/examples/missed-base-case.ts'), [0], 3)).toEqual([0, -1, -2]);
  expect((await baseCases.example('missed-base-case')).at(-1)).toContain('never reached');
});

test('the real factorial arranges an empty shelf in one way, and refuses what would miss 0', () => {
  expect(factorial(0)).toBe(1);
  for (const invalid of [-1, 2.5]) expect(() => factorial(invalid)).toThrow('whole number');
});

test('going two rows at a time steps over 0 only from an odd row', () => {
  const { code } = baseCases.propsOf('skipping-the-base');
  expect([0, 5, 6].filter((row) => callsOf(code, [row]).length === 100)).toEqual([5]);
  expect(callsOf(code, [6])).toEqual([6, 4, 2, 0]);
  expect(callsOf(code, [5], 4)).toEqual([5, 3, 1, -1]);
  expect(callsOf(code.replace('===', '<='), [5])).toHaveLength(4);
});

test('a recursive search drops its answer without either return', () => {
  const { items, target } = baseCases.figure('search-by-calls').input;
  for (const side of ['middle + 1', 'low, middle - 1']) {
    const call = `binarySearchRecursive(items, target, ${side}`;
    const dropping = altered('binarySearchRecursive', `return ${call}`, call);
    expect(dropping(items, target)).not.toBe(items.indexOf(target));
  }
});

test('two loops miss only Oslo', async () => {
  const lines = await callStack.example('folder-sizes');
  const [byLoops, byRecursion] = lines.map((line) => parseInt(line.split(':')[1]));
  const [oslo] = home.children[0].children[1].children;
  expect(byRecursion).toBe(folderSize(home));
  expect(byRecursion - byLoops).toBe(oslo.size);
});

test('home starts at 2, and adds 80 and 18', () => {
  expect(callStack.figure('folder-frames').watch('total')[1]).toBe(2);
  expect(home.children.map(folderSize)).toEqual([80, 18]);
});

test('the four calls that are open at Oslo have different totals', () => {
  const steps = defined(callStack.figure('folder-frames').watch('[folder.name, total]'));
  const totals = new Map(steps.slice(0, steps.findIndex(([name]) => name === 'Oslo') + 1));
  expect(distinct(['home', 'pics', 'trips', 'Oslo'].map((name) => totals.get(name)))).toHaveLength(4);
});

test('the stack holds four frames at most, even with a thousand more folders beside music', () => {
  expect(tallestStack(home)).toBe(4);
  expect(tallestStack(makeFolder('home', 2, [...home.children, ...thousand]))).toBe(4);
});

test('the 40 from Oslo takes the total of trips from 5 to 45', () => {
  const { watch, last } = callStack.figure('folder-frames');
  expect(defined(watch('folder.name === "trips" ? total : undefined'))).toEqual([5, 45]);
  expect(last('child.name === "Oslo" ? folderSize(child) : undefined')).toBe(40);
});

test('home reports 2 MB if the inner answers are not added', () => {
  expect(altered('folderSize', 'total += folderSize', 'folderSize')(home)).toBe(2);
});

test('frames are pushed for levels 1, 2 and 3 before the base case', () => {
  const code = callStack.propsOf('down-and-back').code.replaceAll('trail += level;', '');
  expect(callsOf(code, [1]).slice(0, -1)).toEqual([1, 2, 3]);
});

test('a stack of our own counts music before pics', () => {
  const order = distinct(callStack.figure('pending-folders').watch('folder.name'));
  expect(order.slice(0, 3)).toEqual(['home', 'music', 'pics']);
});

test('a chain leaves one folder pending, and a wide folder a thousand where recursion needs two frames', () => {
  const mostPending = altered(
    'folderSizeWithStack',
    'total += folder.size',
    'total = Math.max(total, pending.size + 1)',
  );
  const chain = thousand.reduce((inner) => makeFolder('backup', 1, [inner]));
  const wide = makeFolder('wide', 1, thousand);
  expect(mostPending(chain)).toBe(1);
  expect(mostPending(wide)).toBe(1000);
  expect(tallestStack(wide)).toBe(2);
});

test('the endless backup overflows the call stack', async () => {
  expect((await callStack.example('endless-backup'))[0]).toContain('overflow');
});

test('each row of the pattern tree doubles the one above', () => {
  const { input, counts, watch } = branching.figure('pattern-tree');
  const starts = distinct(watch('start'));
  const rows = [0, 1, 2, 3].map((depth) => starts.filter((start) => start.length === depth).length);
  expect(rows).toEqual([1, 2, 4, 8]);
  expect(counts.calls).toBe(2 ** (input.length + 1) - 1);
  expect(countByTwoCalls(input.length)).toBe(counts.patterns);
});

test('ten more beats add ten calls to one function, and take the other to two million', async () => {
  const lines = await branching.example('count-the-calls');
  const calls = lines.flatMap((line) => line.match(/\d+(?= calls)/) ?? []).map(Number);
  const [once10, twice10, once20, twice20] = calls.slice(2);
  expect(once20 - once10).toBe(10);
  expect(twice20 / twice10 / 1000).toBeCloseTo(1, 1);
  expect(twice20 / 1e6).toBeCloseTo(2, 0);
});

test('the count for two calls is stopped at about a million steps', async () => {
  const { worst } = await measure(readText('content/recursion/examples/two-calls-or-one.ts'));
  expect(worst.series.points.at(-1).steps / 1e6).toBeCloseTo(1, 0);
});

test('two calls for each beat need at most n + 1 frames', () => {
  const { input, frames } = branching.figure('tree-and-stack');
  const heights = frames.map(({ drawings }) => drawings[1].description.split('beats =').length - 1);
  expect(Math.max(...heights)).toBe(input.length + 1);
});

test('two calls on half the size make about 2n calls, log n deep', () => {
  const sizes = callsOf(branching.propsOf('two-halves').code, [256], Infinity);
  expect(sizes.length / 256).toBeCloseTo(2, 1);
  expect(distinct(sizes).length - 1).toBe(Math.log2(256));
});
