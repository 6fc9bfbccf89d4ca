import { expect, test } from 'vitest';
import { binarySearch, firstMatch, lastMatch, searchOrdered } from 'stepwise-dsa';
import { library } from '../../support/book.ts';
import { run } from '../../support/engine.ts';
import { forAll, range, smallInteger, sortedIntegers } from '../../support/properties.ts';

function probes(items, target) {
  let reads = 0;
  const watched = new Proxy(items, {
    get(array, key) {
      if (key !== 'length') reads++;
      return array[key];
    },
  });
  binarySearch(watched, target);
  return reads;
}

test('the searches agree with indexOf and lastIndexOf', () => {
  forAll(sortedIntegers, smallInteger, (items, target) => {
    expect(searchOrdered(items, target)).toBe(items.indexOf(target));
    expect(firstMatch(items, target)).toBe(items.indexOf(target));
    expect(lastMatch(items, target)).toBe(items.lastIndexOf(target));
    const found = binarySearch(items, target);
    expect(items.includes(target) ? items[found] : found).toBe(items.includes(target) ? target : -1);
  });
});

test('every item is found at even and odd lengths, which needs the floored midpoint', () => {
  for (const length of range(20)) {
    expect(range(length).map((item) => binarySearch(range(length), item))).toEqual(range(length));
  }
});

test.each([
  [1, 1],
  [11, 4],
  [100, 7],
  [10_000, 14],
  [1_000_000, 20],
])('%i items take at most %i probes', (n, most) => {
  const items = range(n);
  const targets = n > 10_000 ? [-1, 0, n - 1, n] : range(2 * n + 1).map((half) => half / 2 - 0.5);
  expect(Math.max(...targets.map((target) => probes(items, target)))).toBe(most);
  expect(Math.floor(Math.log2(n)) + 1).toBe(most);
});

test('without the floor, only the three tickets that the text names are found', async () => {
  const source = library.files['dsa/searching/binary-search.ts'].replace('Math.floor', '');
  const code = `${source} const items = [12, 19, 27, 34, 41, 50, 58, 63, 77, 85, 90]; console.log(items.filter((item) => binarySearch(items, item) >= 0).join());`;
  expect(await run(code)).toEqual({ output: ['27,50,77'] });
});

test('ticket 63 takes the four probes that the text says', () => {
  expect(probes([12, 19, 27, 34, 41, 50, 58, 63, 77, 85, 90], 63)).toBe(4);
});

test('the boundaries of 100,000 equal items', () => {
  const items = new Array(100_000).fill(-7);
  expect([firstMatch(items, -7), lastMatch(items, -7)]).toEqual([0, 99_999]);
});
