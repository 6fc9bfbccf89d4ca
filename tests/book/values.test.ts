import { expect, test } from 'vitest';
import { trialPage } from '../support/trial-page.ts';

const ITEMS = `
<Figure id="search" title="F" input={{ items: [1, 3, 5, 7, 9, 11, 13], target: 13 }} run="binarySearch(items, target)" show={[{ array: 'items' }]} start="S" moments={[{ after: 'const item', count: 'probes', say: 'P' }]} end="E" />

<Example file="prints" title="E" />

<Example file="timed" title="T" varies />

<Growth id="plot" title="G" example="grows" caption="C" />`;
const FILES = {
  'examples/prints.ts': `console.log('2 sizes, copies: 12,345 and -0.5'); console.log('last: -7');`,
  'examples/timed.ts': 'console.log(performance.now());',
  'examples/grows.ts': `export const input = (n) => [n];
    export function walk(n) { for (let step = 0; step < n; step++); }`,
};
const said = async (props) => (await trialPage(`It is <Value ${props} />.\n${ITEMS}`, FILES)).prose;

test.each([
  ['of="2 ** 20"', '1,048,576'],
  ['of="binarySearch([4, 8], 8)" as="words"', 'one'],
  ['of="21" as="Words"', 'Twenty-one'],
  ['of="12" as="ordinal"', 'twelfth'],
  ['of="[-1, 2, -3]" as="list signed"', '−1, 2 and −3'],
  ['of="[2, 3]" as="list Words"', 'Two and three'],
  ['of="1000" as="code"', '1000'],
  ['figure="search" of="counts.probes"', '3'],
  ['figure="search" input={{ target: 7 }} of="counts.probes"', '1'],
  [`figure="search" of="last('result') + items.length"`, '13'],
  [`figure="search" of="watch('item').slice(1, 4)" as="list"`, '7, 11 and 13'],
  [`example="prints" of="numberAfter('copies') + 1"`, '12,346'],
  [`example="prints" of="numberAfter('and')"`, '-0.5'],
  ['example="prints" of="lines[1]"', 'last: -7'],
  ['plot="plot" of="steps.walk[64]"', '65'],
])('<Value %s /> says %s', async (props, text) => {
  expect(await said(props)).toBe(`It is ${text}.\n`);
});

test.each([
  ['figure="gone" of="1"', /no figure with the id "gone"/],
  ['figure="search" of="counts.swaps"', /comes out as undefined/],
  [`figure="search" of="watch('gone').filter(Boolean).length"`, /"gone" works in no frame/],
  [`figure="search" of="counts.swaps + ' swaps'"`, /comes out as undefined swaps/],
  ['of="1 / 4096"', /would be shown as 0/],
  ['figure="search" input={{ aim: 1 }} of="1"', /no input named "aim"/],
  ['figure="search" input={{ target: 7 }} example="prints" of="1"', /only one of/],
  [`example="prints" of="numberAfter('swaps')"`, /no number after "swaps"/],
  ['example="timed" of="lines[0]"', /varies/],
  ['plot="plot" of="steps.walk[63]"', /comes out as undefined/],
  ['of="2.5" as="words"', /Only a whole number/],
  ['of="[]" as="list"', /cannot be listed/],
  ['of="1" as="roman"', /"as.0"/],
  ['of="1 +"', /not a JavaScript expression/],
])('<Value %s /> fails the build', async (props, message) => {
  const failing = said(props);
  await expect(failing).rejects.toThrow(message);
  await expect(failing).rejects.toThrow(/page.mdx:6/);
});

test.each(['A line\n<Value of="1" />\nand more.', '## About <Value of="1" />'])(
  '%j fails the build',
  async (body) => {
    await expect(trialPage(body)).rejects.toThrow(/needs text on its line/);
  },
);

test('a count includes what happens after the last frame', async () => {
  const { prose } = await trialPage(`It is <Value figure="f" of="counts.additions" />.

<Figure id="f" title="F" setup="let total = 0" run="for (const item of [1, 2, 3]) { total += item; }" show={[{ values: ['total'] }]} start="S" moments={[{ at: 'total +=', say: 'A' }, { after: 'total +=', count: 'additions' }]} />`);
  expect(prose).toBe('It is 3.\n');
});
