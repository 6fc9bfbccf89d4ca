import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { attemptOf } from '../support/attempts.ts';
import { median, report, LOAD_RUNNER, timeClick } from '../support/bench.ts';
import { open, press, sections, site, statusOf } from '../support/browser.ts';
import { playgroundWith } from '../support/playground.ts';

const MEASURED = {
  'linear on an array': ['O(n)', 'export const wrap = (items: number[]) => items.map((item) => [item]);'],
  'quadratic on an array': [
    'O(n²)',
    `export function insertionSort(items: number[]) {
      for (let next = 1; next < items.length; next++)
        for (let at = next; at > 0 && items[at - 1] > items[at]; at--)
          [items[at - 1], items[at]] = [items[at], items[at - 1]];
    }`,
  ],
  'linear on a graph': [
    'O(n)',
    `export function reachable(graph: number[][], start: number) {
      const seen = new Set([start]);
      for (const vertex of seen) for (const neighbor of graph[vertex]) seen.add(neighbor);
      return seen.size;
    }
    reachable([[1, 2], [2], [0], []], 0);`,
  ],
  exponential: [
    'exponential',
    'export const ways = (n: number): number => (n < 2 ? 1 : ways(n - 1) + ways(n - 2));',
  ],
  'a class': [
    'O(n)',
    `export class Bag {
      items: number[] = [];
      add(item: number) { this.items.push(item); }
      has(item: number) { return this.items.includes(item); }
      take() { return this.items.pop(); }
    }`,
  ],
};

test.each(Object.keys(MEASURED))('Measure on what is %s', async (kind) => {
  const [growth, code] = MEASURED[kind];
  const page = await playgroundWith(code);
  const timeTo = async (selector, pattern) => {
    const milliseconds = await timeClick(page, 'Measure', selector, pattern);
    await page.getByText('Measured.').waitFor();
    expect(await statusOf(page)).toContain(`Time: ${growth}`);
    await press(page, 'Close the measurement');
    await page.waitForTimeout(300);
    return milliseconds;
  };
  report(`Measure, ${kind}`, {
    'first class, with nothing loaded ms': await timeTo('.panel', /Time:/),
    'first class ms': await timeTo('.panel', /Time:/),
    'finished search ms': await timeTo('.result-head', /Measured/),
  });
});

test('Check, on a right answer to every exercise', async () => {
  const page = await open('cost-model/');
  await page.evaluate(
    `${LOAD_RUNNER}.then(async (runner) => { window.checker = await runner.loadChecker(); })`,
  );
  const times = [];
  for (const { id } of sections.flatMap(({ exercises }) => exercises)) {
    const task = JSON.parse(readText(`${site.folder}/tasks/${id.split('/')[0]}.json`))[id];
    await page.waitForTimeout(100);
    const [outcome, milliseconds] = await page.evaluate(
      async ([exercise, code]) => {
        const start = performance.now();
        return [(await window.checker.checkInSandbox(exercise, code)).outcome, performance.now() - start];
      },
      [task, attemptOf(id, 'right')],
    );
    expect.soft(outcome, id).toBe('passed');
    times.push({ id, milliseconds });
  }
  times.sort((a, b) => b.milliseconds - a.milliseconds);
  report(`Check, ${times.length} exercises`, {
    'median ms': median(times.map(({ milliseconds }) => milliseconds)),
    ...Object.fromEntries(times.slice(0, 5).map(({ id, milliseconds }) => [id, milliseconds])),
  });
});
