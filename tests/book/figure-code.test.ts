import { expect, test } from 'vitest';
import { figureOf } from '../../src/book/items.ts';
import { WIDE } from '../../src/drawing/shapes.ts';
import { play } from '../../src/figures/play.ts';
import { library } from '../support/book.ts';
import { trialPage } from '../support/trial-page.ts';

const figureWith = async (props, files) =>
  (await trialPage(`<Figure id="f" title="F" show={[{ values: ['1'] }]} ${props} />`, files)).items[0].figure;
const captionsOf = (figure, input) => play(figure, { width: WIDE, input }).map(({ caption }) => caption);

const FILES = {
  'figures/double.ts': 'export const double = (n: number): number => 2 * n;',
  'figures/pile.ts': `
    import { Stack } from 'stepwise-dsa';
    import { double } from './double.ts';
    export default function setup({ items }: { items: number[] }) {
      const stack = new Stack<number>();
      function fill(): void {
        for (const item of items) stack.push(double(item));
      }
      return { stack, fill };
    }`,
  'figures/nothing.ts': 'export default function setup(): void {}',
  'figures/broken.ts': 'export default () => missing;',
  'figures/echo.ts': 'export default (input: object) => input;',
};
const PILE = `input={{ items: [1, 2] }} run="fill()" start="{stack.size}" moments={[{ after: 'stack.push', say: '{item} as {stack.peek()}' }]}`;

test("a setup file runs on the reader's input, and moments can be inside it", async () => {
  const figure = await figureWith(`setupFile="pile" ${PILE}`, FILES);
  expect(captionsOf(figure)).toEqual(['0', '1 as 2', '2 as 4']);
  expect(captionsOf(figure, { items: [7] })).toEqual(['0', '7 as 14']);
});

test.each([
  ['setupFile="absent"', /no file content\/trial\/figures\/absent.ts/],
  ['setupFile="nothing"', /must be a function that returns an object/],
  ['setupFile="broken"', /figures\/broken.ts: missing is not defined/],
  ['setupFile="echo"', /returns "items", which is already an input/],
  ['setupFile="pile" setup="let a"', /either setup or setupFile/],
])('%s fails the build', async (setup, message) => {
  await expect(figureWith(`${setup} ${PILE}`, FILES)).rejects.toThrow(message);
});

test('a caption takes the first wording whose condition holds', async () => {
  const wordings = `[{ when: 'n < 0', say: 'Below.' }, { when: 'n < 9', say: 'Only {n}.' }, 'Many.']`;
  const figure = await figureWith(
    `input={{ n: 1 }} run="n" start={${wordings}} moments={[]} end={{ say: ${wordings} }}`,
  );
  expect([-1, 1, 9].map((n) => captionsOf(figure, { n }).join(' '))).toEqual([
    'Below. Below.',
    'Only 1. Only 1.',
    'Many. Many.',
  ]);
});

test('a list of wordings must end in one that always fits', async () => {
  await expect(
    figureWith(`run="1" start={[{ when: 'false', say: 'No.' }]} moments={[]} end="E"`),
  ).rejects.toThrow(/when none holds/);
});

test('a figure imports what its code and expressions name, and not what its text does', async () => {
  const figure = await figureWith(
    `setup="const label = 'new Queue()'; const test = factorial" run="test(3)" start="A Stack (or a Deque)." moments={[]} end="{[result].map(isPrime)}"`,
  );
  expect(captionsOf(figure).at(-1)).toBe('[false]');
  const imported = figure.program.modules['figure.ts'].links.map(({ name }) => name);
  expect(imported).toEqual(['factorial', 'isPrime']);
});

test('a variable of the running code is not taken for the export of its name', async () => {
  const figure = figureWith(
    `setup="function work() { const factorial = 6; return factorial; }" run="work()" start="{factorial}" moments={[]} end="E"`,
  );
  await expect(figure).rejects.toThrow(/factorial is not in scope/);
});

test('a mistake in a wording is named', async () => {
  await expect(
    figureWith(`run="1" start={[{ if: 'true', say: 'A' }, 'B']} moments={[]} end="E"`),
  ).rejects.toThrow(/"start.0.when" is missing/);
});

test("a new export does not take the place of a caption's helper", () => {
  const grown = {
    files: { 'dsa/a/range.ts': 'export const range = () => 0;' },
    exports: { range: 'dsa/a/range.ts' },
  };
  const props = { run: '1', show: [{ values: ['1'] }], start: '{range(1, 3).length}', moments: [] };
  expect(captionsOf(figureOf({ props }, 'trial', { ...library, ...grown }))).toEqual(['3']);
});
