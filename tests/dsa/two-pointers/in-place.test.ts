import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listFrom } from '../../../src/dsa/linked-lists/list-node.ts';
import {
  dedupeSorted,
  isPalindrome,
  limitCopies,
  listHasCycle,
  listMiddle,
  loopEntrance,
  mergeBackward,
  readRotated,
  removeValueBySplicing,
  removeValueInPlace,
  reverseInPlace,
  rotateArrayLeft,
  rotateByCycles,
  rotateByReversals,
  rotateByScratch,
  rotateByStepping,
  tradeEnds,
} from 'stepwise-dsa';
import {
  ascending,
  forAll,
  integers,
  range,
  smallInteger,
  sortedIntegers,
} from '../../support/properties.ts';

/** What a function that works in place leaves of a copy of `items`. */
function after(change, items, ...args) {
  const copy = [...items];
  change(copy, ...args);
  return copy;
}

function nodesOf(length) {
  const nodes = [];
  for (let node = listFrom(range(length)); node; node = node.next) nodes.push(node);
  return nodes;
}

test.each([removeValueBySplicing, removeValueInPlace])('%o agrees with filter', (remove) => {
  forAll(integers, smallInteger, (items, value) => {
    expect(after(remove, items, value)).toEqual(items.filter((item) => item !== value));
  });
  expect(after(remove, [0, 0, 0], 0)).toEqual([]);
});

test('dedupeSorted agrees with a set, and limitCopies refuses a limit of 0', () => {
  forAll(sortedIntegers, (items) => {
    expect(after(dedupeSorted, items)).toEqual([...new Set(items)]);
  });
  expect(after(dedupeSorted, new Array(100_000).fill(4))).toEqual([4]);
  expect(after(dedupeSorted, [72, 75, 75, 72])).toEqual([72, 75, 72]);
  expect(() => limitCopies([1], 0)).toThrow('not 0');
});

test('reverseInPlace reverses all or part, and refuses cells that do not exist', () => {
  forAll(integers, (items) => expect(after(reverseInPlace, items)).toEqual(items.toReversed()));
  expect(after(reverseInPlace, range(5), 1, 3)).toEqual([0, 3, 2, 1, 4]);
  expect(() => reverseInPlace([1, 2], 0, 2)).toThrow('0 to 2');
});

test('isPalindrome agrees with comparing to the reverse', () => {
  forAll(fc.array(fc.nat(1), { maxLength: 7 }), (items) => {
    expect(isPalindrome(items)).toBe(String(items) === String(items.toReversed()));
  });
  expect(['', 'a', 'noon', 'moon'].map(isPalindrome)).toEqual([true, true, true, false]);
});

test('mergeBackward agrees with sorting, and needs the exact room', () => {
  forAll(sortedIntegers, sortedIntegers, (table, extra) => {
    const items = [...table, ...extra.map(() => 99)];
    expect(after(mergeBackward, items, table.length, extra)).toEqual(ascending([...table, ...extra]));
  });
  expect(() => mergeBackward([1, 2], 2, [3])).toThrow('spare cell');
});

test.each([0, 1, 2, 3, 4, 5, 100_000])('the middle of %d nodes, with no cycle', (length) => {
  const nodes = nodesOf(length);
  expect(listMiddle(nodes[0] ?? null) === (nodes[length >> 1] ?? null)).toBe(true);
  expect(listHasCycle(nodes[0] ?? null)).toBe(false);
});

test('a link back to any node is a cycle', () => {
  for (const length of range(12, 1)) {
    const nodes = nodesOf(length);
    for (const node of nodes) {
      nodes.at(-1).next = node;
      expect(listHasCycle(nodes[0])).toBe(true);
    }
  }
});

test('loopEntrance refuses a walk that leaves the array', () => {
  for (const next of [[], [1], [-1]]) expect(() => loopEntrance(next)).toThrow('needs an index');
});

function rotated(items, k) {
  const copy = [...items];
  for (let turn = 0; turn < Math.abs(k) && copy.length > 0; turn++) {
    if (k > 0) copy.unshift(copy.pop());
    else copy.push(copy.shift());
  }
  return copy;
}

describe.each([rotateByStepping, rotateByScratch, rotateByCycles, rotateByReversals])('%o', (rotate) => {
  test('turns right, for every small length and k', () => {
    expect(after(rotate, 'WARM PIES', 3).join('')).toBe('IESWARM P');
    for (const length of range(10)) {
      for (const k of range(41, -20))
        expect(after(rotate, range(length), k)).toEqual(rotated(range(length), k));
    }
  });

  test('copes with a long array and a huge k, and refuses a fraction', () => {
    expect(after(rotate, range(100_000), 1e12 + 2).slice(0, 3)).toEqual([99_998, 99_999, 0]);
    expect(() => rotate([1, 2], 0.5)).toThrow('0.5 places');
  });
});

test('rotateArrayLeft agrees with single steps, and readRotated needs an index', () => {
  forAll(integers, fc.integer({ min: -50, max: 50 }), (items, k) => {
    expect(after(rotateArrayLeft, items, k)).toEqual(rotated(items, -k));
  });
  expect(() => readRotated([], 1, 0)).toThrow('no index 0');
});

test('tradeEnds refuses blocks that overlap', () => {
  expect(() => tradeEnds([1, 2], 2, 1)).toThrow('do not fit');
});
