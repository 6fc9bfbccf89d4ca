import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ByteLog,
  copiesForAppends,
  DynamicArray,
  fitExactly,
  growByHundred,
  halveAtHalf,
  halveAtQuarter,
} from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

const operations = fc.array(fc.tuple(fc.constantFrom('push', 'push', 'pop', 'pop', 'set'), smallInteger), {
  maxLength: 50,
  size: 'max',
});

/** Pushes for each true and pops for each false. */
function copiesDuring(array, changes) {
  let copies = 0;
  for (const isPush of changes) {
    const { size, capacity } = array;
    if (isPush) array.push(0);
    else array.pop();
    if (array.capacity !== capacity) copies += Math.min(size, array.size);
  }
  return copies;
}

const pushes = (count) => new Array(count).fill(true);

test.each([fitExactly, growByHundred, halveAtHalf, halveAtQuarter])(
  'it acts as an array does under %o',
  (policy) => {
    forAll(operations, (steps) => {
      const [array, model] = [new DynamicArray(policy), []];
      for (const [name, value] of steps) {
        if (name === 'push') {
          array.push(value);
          model.push(value);
        } else if (model.length > 0 && name === 'pop') expect(array.pop()).toBe(model.pop());
        else if (model.length > 0) {
          const index = Math.abs(value) % model.length;
          array.set(index, value);
          model[index] = value;
        }
        const most = policy === halveAtQuarter ? Math.max(1, 4 * model.length) : Infinity;
        expect(model.length <= array.capacity && array.capacity <= most).toBe(true);
      }
      expect([...array]).toEqual(model);
      expect(range(array.size).map((index) => array.get(index))).toEqual(model);
    });
  },
);

test('spare cells are out of range, and an empty array has nothing to pop', () => {
  const array = new DynamicArray();
  expect(() => array.pop()).toThrow('empty');
  copiesDuring(array, pushes(3));
  for (const index of [3, -1, 0.5]) {
    expect(() => array.get(index)).toThrow('No index');
    expect(() => array.set(index, 1)).toThrow('No index');
  }
});

test('1,025 appends make 2,047 copies, so the total is over 2n and under 3n', () => {
  expect(copiesDuring(new DynamicArray(), pushes(1025))).toBe(2047);
  for (const n of [...range(70, 1), 1025, 100_000]) {
    const copies = copiesDuring(new DynamicArray(), pushes(n));
    expect(copies + n).toBeLessThan(3 * n);
    expect(copiesForAppends(n, 2)).toBe(copies);
  }
});

test('copiesForAppends agrees with an array that grows by the factor', () => {
  forAll(fc.nat(200), fc.constantFrom(1.1, 1.5, 3), (n, factor) => {
    const array = new DynamicArray((size, capacity) =>
      size > capacity ? Math.ceil(capacity * factor) : capacity,
    );
    expect(copiesForAppends(n, factor)).toBe(copiesDuring(array, pushes(n)));
  });
  expect(() => copiesForAppends(5, 1)).toThrow('above 1');
});

test('halving at a half thrashes where halving at a quarter moves once', () => {
  const hover = range(200).map((turn) => turn % 2 === 0);
  const copies = [halveAtHalf, halveAtQuarter].map((policy) => {
    const array = new DynamicArray(policy);
    copiesDuring(array, pushes(1024));
    return copiesDuring(array, hover);
  });
  expect(copies).toEqual([200 * 1024, 1024]);
});

test('ByteLog refuses to give more bytes than it has', () => {
  expect(() => new ByteLog().take(1)).toThrow('too few');
});
