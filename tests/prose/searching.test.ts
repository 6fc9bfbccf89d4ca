import { binarySearch, insertOrdered, linearSearch, searchOrdered } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, listed, ordinal, pageOf, word } from '../support/prose.ts';

test('ordered arrays', () => {
  const { says, figure } = pageOf('searching/ordered-arrays');
  const insertion = figure('insert-ordered');
  const { items, value } = insertion.input;
  const place = insertOrdered([...items], value);
  says(`it belongs between ${items[place - 1]} and ${items[place]}`);
  says(`${word(insertion.counts.shifts)} numbers moved`);
  says(`\`gap\` starts at ${insertion.watch('gap')[1]}`);
  const afterOneShift = insertion.watch('items').find((each) => each.length > items.length);
  says(`really ends in \`${afterOneShift.slice(-2).join(', ')}\``);
  says(`the second test ends the loop, at ${insertion.watch('items[gap - 1]').at(-2)}`);
  says(`\`gap\` reaches ${figure('insert-ordered', { value: 5 }).watch('gap').at(-1)}`);

  const read = figure('stop-early').counts['cells read'];
  says(`You read ${items.slice(0, read).join(', then ')}, and you can stop`);
  says(`ruled out ${word(items.length - read)} cells`);
  says(`it reads all ${word(figure('stop-early', { target: 90 }).counts['cells read'])} cells`);
  says(`search for 5. The answer is ${searchOrdered([...items, 5], 5)}`);
  says(`or ${20 * 2} × n in all`);
  says(`or ${200 / 2} × n, so`);
});

test('binary search', () => {
  const { says, figure } = pageOf('searching/binary-search');
  const halvings = (n) => (n > 1 ? [n >> 1, ...halvings(n >> 1)] : []);
  const [first, ...rest] = halvings(100);
  says(`at most ${first}, then ${listed(rest)}, so the ${ordinal(halvings(100).length + 1)} guess`);

  const { input, counts } = figure('binary-search');
  const { items, target } = input;
  says(`would take ${word(linearSearch(items, target) + 1)} probes`);
  says(`${word(counts.probes)} probes, and ${target} is as unlucky`);
  const probes = items.map((each) => figure('binary-search', { target: each }).counts.probes);
  expect(Math.max(...probes)).toBe(counts.probes);
  says(`shrink to ${halvings(items.length).join(', then ')}`);

  const stillFound = (search, among) => among.filter((each) => search(among, each) >= 0);
  expect(stillFound(binarySearch, items)).toEqual(items);
  says(`only ${listed(stillFound(altered('binarySearch', 'Math.floor', ''), items))} are still found`);
  const strict = altered('binarySearch', 'low <= high', 'low < high');
  says(`'The search for ${stillFound(strict, [12, 19, 27])}', correct: true`);
});
