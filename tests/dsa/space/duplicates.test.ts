import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copiedBand, hasDuplicateByBlocks, hasDuplicateBySet, hasDuplicateBySorting } from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

const logs = fc.array(smallInteger, { maxLength: 12 });

test('every way agrees with searching for each item', () => {
  forAll(logs, fc.integer({ min: 1, max: 14 }), (items, room) => {
    const expected = items.some((item, index) => items.indexOf(item) < index);
    expect(hasDuplicateBySet(Object.freeze(items))).toBe(expected);
    expect(hasDuplicateByBlocks(items, room)).toBe(expected);
    expect(hasDuplicateBySorting([...items])).toBe(expected);
  });
});

test.each([hasDuplicateBySet, hasDuplicateBySorting, (items) => hasDuplicateByBlocks(items, 25_000)])(
  'way %# copes with no items, one, and 100,000',
  (check) => {
    expect([[], [1], range(100_000), new Array(100_000).fill(7)].map(check)).toEqual([
      false,
      false,
      false,
      true,
    ]);
  },
);

test.each([1, 10, 200])('room for %i of 200 takes the lookups that the table works out', (room) => {
  let reads = 0;
  const watched = new Proxy(range(200), {
    get: (items, key) => (key !== 'length' && reads++, items[key]),
  });
  hasDuplicateByBlocks(watched, room);
  // Each item is also read once to be remembered.
  expect(reads - 200).toBe((200 * (200 / room + 1)) / 2);
});

test.each([0, -1, 1.5, NaN])('room for %d is refused', (room) => {
  expect(() => hasDuplicateByBlocks([1, 2], room)).toThrow(RangeError);
});

test('copiedBand takes 100,000 bands', () => {
  expect(copiedBand([...range(100_000, 1), 77_777])).toBe(77_777);
});
