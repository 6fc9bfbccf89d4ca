import { expect, test } from 'vitest';
import { rejectUnlisted } from '../../src/book/unlisted.ts';
import { trialPage } from '../support/trial-page.ts';

const build = (body) =>
  trialPage(body, { 'examples/good.ts': 'console.log(1);', 'examples/bad.ts': '\nthrow new Error("no");' });

const example = (file) => `<Example file="${file}" title="E" />`;
const figure = (moment) =>
  `<Figure id="f" title="F" input={{ items: [1] }} run="binarySearch(items, 1)" show={[{ array: 'items' }]} start="S" moments={[${moment}]} />`;

test('a sound page builds', async () => {
  await expect(
    build(`${example('good')}\n\n${figure("{ at: 'let low', say: 'L' }")}\n\n[x](#example-good)`),
  ).resolves.toMatchObject({ items: { length: 2 } });
});

test.each([
  ['<Listing name="nothing" />', /page.mdx:6.*nothing named nothing/],
  [example('bad'), /bad.ts.*no.*line 2/],
  [example('absent'), /page.mdx:6.*no file/],
  [`${example('good')}\n\n${example('good')}`, /page.mdx.*duplicate/],
  ['[x](/nowhere/)', /page.mdx:6.*leads nowhere/],
  ['[x](/trial/page)', /page.mdx:6.*ends in a slash/],
  ['<Example title="E" />', /page.mdx:6.*"file" is missing/],
  ['[x](#nowhere)', /page.mdx:6.*leads nowhere/],
  ['A <Term>blorp</Term>.', /page.mdx:6.*No page defines/],
  [figure("{ at: 'let gone', say: 'G' }"), /page.mdx:6.*starts no statement/],
  [figure("{ at: 'let low', say: '{gone}' }"), /page.mdx:6.*gone is not in scope/],
])('%s fails the build and names the file', async (body, message) => {
  await expect(build(body)).rejects.toThrow(message);
});

test('a section that the contents do not list is named', () => {
  expect(() => rejectUnlisted('searching', ['searching/ordered-arrays'])).toThrow(
    /binary-search.mdx.*contents.ts/,
  );
});
