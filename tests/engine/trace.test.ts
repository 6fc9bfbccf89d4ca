import { expect, test } from 'vitest';
import { LIMITS } from '../../src/engine/limits.ts';
import { Memory, stepAt, stepPast } from '../../src/engine/trace/replay.ts';
import { trace } from '../support/engine.ts';

const variablesAt = (recorded, index) =>
  new Memory(recorded, index).variables(stepAt(recorded, index).stack.at(-1).scopes[0].object);

test('replayed data is what the program printed of it at that step', async () => {
  const recorded = await trace(`const data = { items: [1], map: new Map(), set: new Set(), list: null };
    const pick = (n) => Math.floor(Math.random() * n);
    const changes = [(d) => d.items.push(pick(9)), (d) => d.items.shift(), (d) => d.items.sort(), (d) => { d.items[0] = pick(9) }, (d) => d.map.set(pick(5), [pick(9)]),
      (d) => d.map.delete(pick(5)), (d) => d.set.add(pick(20)), (d) => { d.list = { next: pick(3) ? d.list : null } }, (d) => { for (const each of d.map.values()) each[0]++ }];
    for (let turn = 0; turn < 1500; turn++) {
      changes[pick(changes.length)](data);
      console.log(JSON.stringify([data.items, [...data.map], [...data.set], data.list]));
    }`);
  const printing = recorded.steps.line.flatMap((line, index) =>
    line === 7 && stepAt(recorded, index).kind === 'line' ? index : [],
  );
  const replayed = printing
    .map((index) => variablesAt(recorded, index).data)
    .map((data) => JSON.stringify([data.items, [...data.map], [...data.set], data.list]));
  expect(replayed).toHaveLength(1500);
  expect(replayed).toEqual(recorded.output.map(({ text }) => text));
});

test('calls have arguments and results, and can be stepped over and out of', async () => {
  const recorded = await trace('function twice(n) {\n  return n * 2;\n}\nconst a = twice(4);\nconst b = a;');
  expect(recorded.steps.line.slice(0, 5)).toEqual([4, 1, 2, 2, 5]);
  expect(recorded.calls[1]).toMatchObject({ name: 'twice', args: '4', result: '8' });
  expect([stepPast(recorded, 0, 0), stepPast(recorded, 1, 1)]).toEqual([4, 4]);
});

test('a program that throws or never ends is kept up to that point', async () => {
  const thrown = await trace('let n = 1;\nn++;\nnull.x;');
  expect(thrown.problem).toMatchObject({ kind: 'error', line: 3 });
  expect(variablesAt(thrown, thrown.steps.line.length - 1)).toEqual({ n: 2 });
  const endless = await trace('let n = 0;\nwhile (true) try { n++ } catch {}');
  expect(endless.problem.message).toContain('The trace was cut');
  expect(endless.steps.line.length).toBeLessThanOrEqual(LIMITS.traceSteps + 1);
  expect(variablesAt(endless, 1001).n).toBe(500);
});
