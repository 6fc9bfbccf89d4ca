import { expect, test } from 'vitest';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { LIMITS } from '../../src/engine/limits.ts';
import { range } from '../../src/engine/random.ts';
import { contentsOf } from '../../src/engine/trace/contents.ts';
import { accessesAt, kindAt, statementAt } from '../../src/engine/trace/replay.ts';
import { programOf, trace } from '../support/engine.ts';
import { rebuild } from '../support/rebuild.ts';

const stepsOf = (recorded) => range(recorded.steps.kind.length);
const scopeAt = ({ calls, steps }, step) => ({ ref: calls[steps.call[step]].scopes[0].object });
const variablesAt = (recorded, step) => rebuild(recorded, scopeAt(recorded, step), step);

test('replayed data is what the program printed of it at that step', async () => {
  const recorded =
    await trace(`const data = { items: [1], map: new Map(), set: new Set(), list: null, table: {} };
    const pick = (n) => Math.floor(Math.random() * n), { floor, random } = Math, long = 'a text that is long enough to be boxed ';
    const changes = [(d) => d.items.push(pick(9), long), (d) => d.items.shift(), (d) => d.items.sort(), (d) => { d.items[pick(d.items.length + 1)] = pick(9) }, (d) => d.map.set(pick(5), [pick(9)]), (d) => d.items.push(d.items.shift(), d.items.pop()), (d) => d.items.unshift(d.items.pop()), (d) => { d.items.length >>= 1 },
      (d) => d.map.delete(pick(5)), (d) => d.set.add(pick(20)), (d) => { d.list = { next: pick(3) ? d.list : null } }, (d) => { for (const each of d.map.values()) each[0]++ }, (d) => d.set.delete(floor(random() * 20)) && d.set.add(long + 1), (d) => d.set.add(3).delete(3), (d) => { d.table['k' + pick(150)] = pick(9) }, (d) => { if (!pick(9)) delete d.table['k' + pick(150)] }];
    for (let turn = 0; turn < 3000; turn++) {
      changes[pick(changes.length)](data);
      if (turn % 3 === 0) console.log(JSON.stringify([data.items, [...data.map], [...data.set], data.list, data.table]));
    }`);
  const printing = stepsOf(recorded).filter(
    (step) => recorded.steps.printed[step] > recorded.steps.printed[step - 1],
  );
  const replayed = printing
    .map((step) => variablesAt(recorded, step).data)
    .map((data) => JSON.stringify([data.items, [...data.map], [...data.set], data.list, data.table]));
  expect(replayed).toHaveLength(1000);
  expect(replayed).toEqual(recorded.output.map(({ text }) => text));
  expect(Object.keys(JSON.parse(replayed.at(-1))[4]).length).toBeGreaterThan(70);
});

test('a collection that is too large to record whole keeps its true size and its first items', async () => {
  const recorded = await trace(`const items = [], table = {}, map = new Map();
    for (let n = 0; n < 2100; n++) { items.push(n); table['k' + n] = n; map.set(n, n); }
    items.shift(); table.k2099 = 0; table.k0 = 7; map.delete(0); map.set(2099, 0);`);
  const last = recorded.steps.kind.length - 1;
  const { items, table, map } = variablesAt(recorded, last);
  const { values } = contentsOf(recorded, scopeAt(recorded, last));
  expect(values.map((value) => contentsOf(recorded, value).size)).toEqual([2099, 2100, 2099]);
  expect([items[0], items.at(-1), table.k0, [...map.keys()][0]]).toEqual([1, LIMITS.traceItems, 7, 1]);
});

test('the reads and writes of cells are those that a proxy sees', async () => {
  const algorithms = `for (let i = 1; i < items.length; i++)
      for (let j = i; j > 0 && items[j - 1] > items[j]; j--) [items[j - 1], items[j]] = [items[j], items[j - 1]];
    const find = (at) => (items[at] === at ? at : (items[at] = find(items[at] % (at + 1))));
    let sum = find(7) + (items?.[2] ?? items[3]), k = 0;
    for (const item of items) sum += item ? items[k++] : 0;
    items[items[0]] = sum > 0 || items[1];`;
  const start = [5, 0, 7, 3, 1, 0, 2, 4];
  const seen = [];
  const isIndex = (key) => typeof key === 'string' && /^\d+$/.test(key);
  const watched = new Proxy([...start], {
    get: (target, key) => (isIndex(key) && seen.push(['read', Number(key), target[key]]), target[key]),
    set: (target, key, value) => (seen.push(['write', Number(key), value]), Reflect.set(target, key, value)),
  });
  new Function('items', algorithms)(watched);
  const recorded = await trace(`const items = [${start}];\n${algorithms}`);
  const accesses = stepsOf(recorded).flatMap((step) => accessesAt(recorded, step));
  expect(seen.length).toBeGreaterThan(100);
  expect(accesses.map(({ kind, key, value }) => [kind === 'turn' ? 'read' : kind, key, value])).toEqual(seen);
});

test('an index is known by its variable and offset, on a text too', async () => {
  const recorded = await trace(`const text = 'abc', i = 2;\ntext[i - 1];`);
  expect(accessesAt(recorded, 2)).toMatchObject([
    {
      kind: 'read',
      target: 'abc',
      key: 1,
      value: 'b',
      targetText: 'text',
      indexer: { variable: 'i', offset: -1 },
    },
  ]);
});

test('a statement that makes a call has a step before it and one after', async () => {
  const recorded = await trace('function twice(n) {\n  return n * 2;\n}\nconst a = twice(4);\nconst b = a;');
  expect(
    stepsOf(recorded).map((step) => `${kindAt(recorded, step)} ${statementAt(recorded, step).line}`),
  ).toEqual(['start 1', 'calling 4', 'enter 1', 'return 2', 'line 4', 'line 5', 'end 5']);
  expect(recorded.calls[1]).toMatchObject({ name: 'twice', parameters: ['n'], args: [4], result: 8 });
});

test('a program that throws or never ends is kept up to that point', async () => {
  const thrown = await trace('let n = 1;\nn++;\nconst rows = [[]];\nrows[0].shove(n);');
  expect(thrown.problem).toMatchObject({ kind: 'error', line: 4 });
  expect(thrown.problem.message).toContain('rows[0].shove is not a function');
  expect(variablesAt(thrown, thrown.steps.kind.length - 1)).toEqual({ n: 2, rows: [[]] });
  const endless = await trace('let n = 0;\nwhile (true) try { n++ } catch {}');
  expect(endless.problem.message).toContain('The trace was cut');
  expect(endless.steps.kind.length).toBeLessThanOrEqual(LIMITS.traceSteps + 2);
  expect(variablesAt(endless, 1001).n).toBe(500);
});

test('a run that waits shares the steps that it has so far', async () => {
  const program = programOf(
    'let n = 1;\nn++;\nawait new Promise((done) => setTimeout(done, 400));\nn++;',
    'trace',
  );
  const shared = [];
  const whole = await performInNode({ kind: 'trace', program }, { onTrace: (each) => shared.push(each) });
  const { kind } = shared.at(-1).steps;
  expect(shared[0].steps.kind).toHaveLength(1);
  expect(kind.length).toBeGreaterThan(1);
  expect(kind).toEqual(whole.steps.kind.slice(0, kind.length));
});
