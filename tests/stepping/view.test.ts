import { describe, expect, test } from 'vitest';
import { stackAt, statementAt } from '../../src/engine/trace/replay.ts';
import { Labels } from '../../src/scene/labels.ts';
import { lineCounts } from '../../src/stepping/lines.ts';
import { toBreakpoint } from '../../src/stepping/moves.ts';
import { Tour } from '../../src/stepping/tour.ts';
import { toggled } from '../../src/stepping/view/breakpoints.ts';
import { idleLines, marksAt } from '../../src/stepping/view/code.ts';
import { scaleToFit, shiftToShow } from '../../src/stepping/view/fit.ts';
import { frameTitle } from '../../src/stepping/view/frames.ts';
import { carriedOver, movedTo, startOf } from '../../src/stepping/view/position.ts';
import { textOfMoment, timelineOf } from '../../src/stepping/view/timeline.ts';
import { variablesOf } from '../../src/stepping/view/variables.ts';
import { trace as traceOf } from '../support/engine.ts';

const file = 'main.ts';
const recordingOf = async (code) => ({
  trace: await traceOf(code),
  sources: { [file]: code },
  ownFiles: [file],
  isComplete: true,
});

/** The view at a program's first `debugger` statement, or else after its last statement. */
async function viewOf(code) {
  const tour = new Tour(await recordingOf(code));
  const { trace } = tour;
  const labels = new Labels(trace);
  const paused = toBreakpoint(tour, 0, [], 1);
  const stop = tour.stopAt(paused === undefined ? tour.count - 2 : tour.indexOf(paused));
  const open = new Set<string>();
  const groups = (call = trace.steps.call[stop.step]) => variablesOf({ trace, labels, stop, call, open });
  const rows = () => groups().flatMap((group) => group.rows);
  const row = (name) => rows().find(({ spot, label }) => (spot?.name ?? label) === name);
  const expand = (...names) => names.forEach((name) => open.add(row(name).path));
  const history = (name) =>
    timelineOf(trace, row(name).spot).moments.map((moment) => [
      moment.isGone ? 'gone' : textOfMoment(trace, labels, moment),
      statementAt(trace, moment.step).line,
    ]);
  return { trace, labels, stop, groups, rows, row, expand, history };
}

const spelled = (rows) => rows.map(({ label, text }) => `${label} ${text}`.trim());

describe('variables', () => {
  test('are those of the frame, its closure and the file, without functions', async () => {
    const { groups, trace, stop } = await viewOf(`const limit = 3;
      class Unused {}
      function counter(start) {
        const add = (by) => { debugger; return start + by + limit; };
        return add(2);
      }
      counter(10);`);
    expect(groups().map(({ title, rows }) => [title, spelled(rows)])).toEqual([
      [undefined, ['by 2']],
      ['From the enclosing counter', ['start 10']],
      ['Top level of main.ts', ['limit 3']],
    ]);
    expect(spelled(groups(stackAt(trace, stop.step)[1])[0].rows)).toEqual(['start 10']);
  });

  test('mark the way to what changed, and nothing else', async () => {
    const { rows, expand } = await viewOf(
      'const other = [1], box = { grid: [[0, 0], [0, 0]] };\nbox.grid[1][0] = 5;',
    );
    expand('other', 'box', 'box.grid', 'box.grid[0]', 'box.grid[1]');
    const changed = rows().filter(({ isChanged }) => isChanged);
    expect(changed.map(({ spot }) => spot.name)).toEqual([
      'box',
      'box.grid',
      'box.grid[1]',
      'box.grid[1][0]',
    ]);
  });

  test('keep apart the keys of a map that look alike, and end a cycle', async () => {
    const { rows, expand, row } =
      await viewOf(`const map = new Map([[1, 'a'], ['1', 'b']]), set = new Set([7]);
      map.set('self', map);`);
    expand('map', 'set');
    expect(spelled(rows().filter(({ depth }) => depth === 1))).toEqual([
      "1 'a'",
      "'1' 'b'",
      "'self' ↩ back to map",
      'item 7',
    ]);
    expect(row("map.get('self')").isOpen).toBeUndefined();
    expect(new Set(rows().map(({ path }) => path)).size).toBe(rows().length);
  });

  test('come in pages when there are many, and say what was not recorded', async () => {
    const { rows, row, expand } = await viewOf('const items = new Array(2500).fill(0);\nitems[120] = 9;');
    expand('items', '100 to 149');
    expect(row('items[120]')).toMatchObject({ text: '9', isChanged: true });
    expect([row('100 to 149').isChanged, row('50 to 99').isChanged]).toEqual([true, false]);
    expect(rows()).toHaveLength(1 + 40 + 50 + 1);
    expect(rows().at(-1).text).toBe('… and 500 more, not recorded');
  });

  test('show the whole of a long text', async () => {
    const { rows, expand } = await viewOf("const text = 'ab'.repeat(60);");
    expand('text');
    expect(rows()[1].text).toBe(`'${'ab'.repeat(60)}'`);
  });
});

describe('a history', () => {
  test('follows a collection only while the variable holds it', async () => {
    const { history } = await viewOf(
      'let list = [];\nconst old = list;\nlist.push(1);\nlist = [5];\nold.push(2);\nlist.pop();',
    );
    expect(history('list')).toEqual([
      ['[]', 1],
      ['[1]', 3],
      ['[5]', 4],
      ['[]', 6],
    ]);
  });

  test('names the parts that changed when the value is too long to show them', async () => {
    const { history } = await viewOf('const items = new Array(99).fill(0);\nitems[70] = 4;\nitems.pop();');
    expect(history('items').slice(1)).toEqual([
      ['[70] = 4', 2],
      ['[98] removed', 3],
    ]);
  });

  test('tells when an entry was removed', async () => {
    const { history, expand } = await viewOf(
      "const map = new Map([['a', 1]]);\nmap.delete('a');\nmap.set('a', 2);",
    );
    expand('map');
    expect(history("map.get('a')")).toEqual([
      ['1', 1],
      ['gone', 2],
      ['2', 3],
    ]);
  });
});

const BRANCHES = `function pick(n) {
  // A comment.
  if (n > 5) {
    console.log(
      'large',
    );
  }
  debugger;
}
pick(1);
`;

test('a breakpoint lands on a statement, or says why it cannot', async () => {
  const trace = await traceOf(BRANCHES);
  const toggle = (line, had = []) => toggled(trace, had, { file, line }, lineCounts(trace)[file]);
  expect(toggle(3)).toEqual({ breakpoints: [{ file, line: 3 }] });
  expect(toggle(3, [{ file, line: 3 }])).toEqual({ breakpoints: [] });
  expect(toggle(2)).toEqual({ breakpoints: [{ file, line: 3 }], message: expect.stringContaining('line 3') });
  expect(toggle(2, [{ file, line: 3 }]).breakpoints).toHaveLength(1);
  expect(toggle(5).breakpoints).toEqual([{ file, line: 4 }]);
  expect(toggle(8)).toEqual({ breakpoints: [], message: expect.stringContaining('debugger') });
  expect(toggle(11)).toEqual({ breakpoints: [], message: 'Line 11 has no statement to stop at.' });
});

test('the code marks what ran, where the caller waits, and what never ran', async () => {
  const { trace, stop } = await viewOf(BRANCHES);
  const [outer, inner] = stackAt(trace, stop.step);
  const waiting = { file, line: 10, lastLine: 10 };
  expect(marksAt(trace, stop.step, inner)).toEqual({ ran: { file, line: 8, lastLine: 8 }, waiting });
  expect(marksAt(trace, stop.step, outer)).toEqual({ waiting });
  expect(marksAt(trace, 0, 0)).toEqual({});
  expect([...idleLines(trace, file, lineCounts(trace)[file])]).toEqual([4, 5, 6]);
});

test('long recursive calls are told apart by the arguments that vary', async () => {
  const { trace, labels, stop } = await viewOf(`function descend(items, word, n) {
      if (n === 0) debugger;
      else descend(items, word, n - 1);
    }
    descend([1, 2, 3], 'word', 1);`);
  const stack = stackAt(trace, stop.step);
  expect(stack.map((_, at) => frameTitle(trace, labels, stack, at))).toEqual([
    file,
    'descend(…, 1)',
    'descend(…, 0)',
  ]);
});

test('a position waits for its step, survives a longer trace, and yields to the reader', async () => {
  const counting = (turns) => recordingOf(`let sum = 0;\nfor (let i = 0; i < ${turns}; i++) sum += i;`);
  const [part, whole] = [{ ...(await counting(3)), isComplete: false }, await counting(50)];
  const waiting = startOf(part, 40);
  expect(waiting.step).toBe(0);
  expect(carriedOver(waiting, whole).step).toBe(40);
  expect(carriedOver(movedTo(waiting, 2), whole).step).toBe(2);
  expect(startOf(whole, 1e9).step).toBe(whole.trace.steps.kind.length - 1);
});

test('pictures shrink only as far as helps', () => {
  const room = { width: 600, height: 400 };
  const tall = (height) => ({ width: 500, height });
  expect(scaleToFit([tall(100), tall(100)], room)).toBe(1);
  expect(scaleToFit([tall(440)], room)).toBe(0.8);
  expect(scaleToFit([tall(100), tall(2000)], room)).toBe(1);
  expect(scaleToFit([tall(2000)], room)).toBe(0.7);
});

test.each([
  [120, 150, 0],
  [80, 110, -20],
  [190, 230, 30],
  [150, 400, 50],
])('showing %i to %i in a view of 100 to 200 scrolls by %i', (start, end, shift) => {
  expect(shiftToShow({ start, end }, { start: 100, end: 200 })).toBe(shift);
});
