import { expect, test } from 'vitest';
import { intersectByFullScan, intersectWithEarlyExit } from 'stepwise-dsa';
import { forAll, integers, range } from '../../support/properties.ts';

const distinct = integers.map((items) => [...new Set(items)]);

function comparisonsOf(intersect, first, second) {
  let reads = 0;
  const get = (target, name) => (name !== 'length' && reads++, target[name]);
  intersect(first, new Proxy(second, { get }));
  return reads;
}

test('both intersections agree with a Set', () => {
  forAll(distinct, distinct, (first, second) => {
    const shared = first.filter((item) => new Set(second).has(item));
    expect(intersectByFullScan(first, second)).toEqual(shared);
    expect(intersectWithEarlyExit(first, second)).toEqual(shared);
  });
});

test.each([0, 1, 4, 100])('identical arrays of %d still take n(n + 1)/2 comparisons, in any order', (n) => {
  expect(comparisonsOf(intersectWithEarlyExit, range(n), range(n))).toBe((n * (n + 1)) / 2);
  expect(comparisonsOf(intersectWithEarlyExit, range(n), range(n).reverse())).toBe((n * (n + 1)) / 2);
  expect(comparisonsOf(intersectByFullScan, range(n), range(n))).toBe(n * n);
});

test('the early exit saves nothing when no item is shared', () => {
  expect(comparisonsOf(intersectWithEarlyExit, range(7), range(9, 100))).toBe(63);
});
