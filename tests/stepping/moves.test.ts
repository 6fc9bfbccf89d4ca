import { expect, test } from 'vitest';
import { tabsOf } from '../../src/book/example.ts';
import { readText } from '../../src/book/files.ts';
import { range } from '../../src/engine/random.ts';
import { historyOf } from '../../src/stepping/history.ts';
import { lineCounts, lineOfCall } from '../../src/stepping/lines.ts';
import { loopTurn, stepOut, stepOver, toBreakpoint } from '../../src/stepping/moves.ts';
import { library } from '../support/book.ts';
import { captionsOf, lineAt, tourOf } from '../support/stepping.ts';

const NESTED = `function add(a, b) {
  return a + b;
}
let sum = 0;
for (let i = 0; i < 3; i++) {
  for (const j of [1, 2]) sum = add(sum, j);
  if (i === 1) debugger;
}
if (sum < 0) {
  sum = 0;
}`;

/** The stops that a move leads through, from one end of the tour. */
function follow(tour, move, from = 0) {
  const stops = [];
  for (let step = move(tour, from); step !== undefined; step = move(tour, stops.at(-1)))
    stops.push(tour.indexOf(step));
  return stops;
}

const namesOf = (tour) =>
  new Set(range(tour.count).map((index) => tour.trace.calls[tour.trace.steps.call[tour.stepAt(index)]].name));

test('each line shows how often it ran', async () => {
  const { trace } = await tourOf(NESTED);
  expect(Object.fromEntries(lineCounts(trace)['main.ts'])).toEqual({
    1: 6,
    2: 6,
    4: 1,
    5: 4,
    6: 6,
    7: 3,
    9: 1,
    10: 0,
  });
});

test('a callback does not count as a run of the line that it is written on', async () => {
  const { trace } = await tourOf('const twice = (n) => 2 * n;\nconst all = [1, 2, 3].map((n) => twice(n));');
  expect(Object.fromEntries(lineCounts(trace)['main.ts'])).toEqual({ 1: 3, 2: 1 });
});

test('breakpoints are met once for each time their line is reached, in both directions', async () => {
  const tour = await tourOf(NESTED);
  const at = (line, direction) => (each, index) =>
    toBreakpoint(each, index, [{ file: 'main.ts', line }], direction);
  const forward = follow(tour, at(2, 1));
  expect(forward.map((index) => lineAt(tour, tour.stepAt(index)))).toEqual([2, 2, 2, 2, 7, 2, 2]);
  expect(captionsOf(tour)[forward[4]]).toContain('debugger');
  expect(follow(tour, at(2, -1), tour.count - 1)).toEqual(forward.toReversed());
  expect(follow(tour, at(7, 1))).toHaveLength(4);
  expect(follow(tour, at(6, 1))).toHaveLength(7);
});

test('a loop turn stays with its loop, from inside a call too', async () => {
  const tour = await tourOf(NESTED);
  const captions = captionsOf(tour);
  const turn = (index, direction) => captions[tour.indexOf(loopTurn(tour, index, direction))];
  const outer = follow(tour, (each, index) => loopTurn(each, index, 1)).map((index) =>
    lineAt(tour, tour.stepAt(index)),
  );
  expect(outer).toEqual([5, 5, 5, 5]);
  const inAdd = captions.findIndex((caption) => caption.includes('returns'));
  expect([turn(inAdd, -1), turn(inAdd, 1)].map((caption) => caption.slice(0, 10))).toEqual([
    '`j` is `1`',
    '`j` is `2`',
  ]);
  expect(
    turn(
      captions.findIndex((caption) => caption.startsWith('`j` is `2`')),
      1,
    ),
  ).toContain('`i` goes from `0` to `1`');
});

test('step over and step out leave a call, and a waiting frame knows its line', async () => {
  const tour = await tourOf(NESTED);
  const calling = captionsOf(tour).findIndex((caption) => caption.startsWith('Calls'));
  expect([stepOver(tour, calling), stepOut(tour, calling + 1)]).toEqual([calling + 3, calling + 3]);
  expect(lineOfCall(tour.trace, calling + 2, 0)).toBe(6);
});

test('a variable’s history leads to the steps that wrote it', async () => {
  const tour = await tourOf(NESTED);
  const history = historyOf(tour.trace, {
    object: tour.trace.calls[0].scopes[0].object,
    key: 'sum',
    name: 'sum',
  });
  expect(history.map(({ value }) => value)).toEqual([0, 1, 3, 4, 6, 7, 9]);
  expect(history.map(({ step }) => lineAt(tour, step))).toEqual([4, 6, 6, 6, 6, 6, 6]);
});

test('the shared module is stepped over, with the comparison that it calls, until the reader steps in', async () => {
  const tour = await tourOf(`import { PriorityQueue } from 'stepwise-dsa';
    const queue = new PriorityQueue((a, b) => a - b);
    queue.push(2);
    queue.push(1);`);
  expect([tour.count, [...namesOf(tour)]]).toEqual([5, ['']]);
  const inside = tour.stepInto(3);
  const opened = tour.revealing(inside);
  expect(captionsOf(opened)[opened.indexOf(inside)]).toContain('`PriorityQueue.push` starts');
  expect([tour.stepInto(0), opened.stepInto(opened.indexOf(inside) - 1)]).toEqual([undefined, undefined]);
});

test('an example walks through its point, and not through what only serves it', async () => {
  const tour = await tourOf(tabsOf('main.ts', readText('content/graphs/examples/van-routes.ts'), library));
  expect(namesOf(tour)).toEqual(new Set(['', 'cheapestPath', 'dijkstraByHeap', 'tracePathTo']));
});

test('an error inside the shared module is shown where it was thrown', async () => {
  const tour = await tourOf(`import { Stack } from 'stepwise-dsa';\nnew Stack().pop();`);
  expect(captionsOf(tour).at(-2)).toContain('This line throws');
});
