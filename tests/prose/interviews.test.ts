import { disorderBySorting, disorderSpan } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, pageOf } from '../support/prose.ts';
import { ascending } from '../support/properties.ts';

test('solving a problem aloud', async () => {
  const { says, figure, example, propsOf } = pageOf('interviews/solving-aloud');
  const { items } = figure('disorder-span').input;
  says(`surprise you: \`${items.join(', ')}\``);
  says(`An empty shelf and a single book give \`${disorderSpan([]) ?? disorderSpan([7])}\``);
  says(`\`[2, 1]\` gives indexes ${disorderSpan([2, 1]).join(' to ')}`);

  const drops = items.flatMap((item, at) => (item > items[at + 1] ? `${item} to ${items[at + 1]}` : []));
  says(`goes down is from ${drops}, so`);
  const sorted = ascending(items);
  says(
    `The 30 belongs before the ${sorted[sorted.indexOf(30) + 1]}, and the 52 after the ${sorted[sorted.indexOf(52) - 1]}`,
  );
  const [first, last] = disorderBySorting(items);
  says(`The first difference is at index ${first}, and the last is at index ${last}`);
  for (const line of await example('test-the-shelf')) expect(line).toMatch(/agrees$/);

  const faulty = altered('disorderSpan', 'items[index] < largest', 'items[index] <= largest');
  for (const { text, correct = false } of propsOf('the-telling-test').options) {
    const shelf = JSON.parse(text.replaceAll('`', ''));
    expect(String(faulty(shelf)) !== String(disorderSpan(shelf)), text).toBe(correct);
  }
  says(`to index ${faulty([2, 1, 3, 3])[1]}. The right answer is ${disorderSpan([2, 1, 3, 3]).join(' to ')}`);
});
