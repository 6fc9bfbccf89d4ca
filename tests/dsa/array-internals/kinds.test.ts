import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CheckedArray, denseArray, holeIndexes, narrowestArrayType } from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

test('map never calls its function on new Array(3), but denseArray does', () => {
  const make = vi.fn((index) => index);
  expect(holeIndexes(new Array(3).map(make))).toEqual([0, 1, 2]);
  expect(make).not.toHaveBeenCalled();
  for (const length of [0, 1, 100_000]) expect(denseArray(length, (index) => index)).toEqual(range(length));
});

test('a typed array drops the out-of-range write that CheckedArray refuses', () => {
  const typed = new Int32Array(4);
  for (const index of [4, 6, -1, 0.5]) {
    typed[index] = 9;
    expect(typed[index]).toBeUndefined();
    expect(() => new CheckedArray(4).set(index, 9)).toThrow(`No index ${index}`);
    expect(() => new CheckedArray(4).get(index)).toThrow(`No index ${index}`);
  }
  expect([...typed]).toEqual([0, 0, 0, 0]);
});

test.each([-1, 1.5, NaN])('a length of %d is refused', (length) => {
  expect(() => denseArray(length, () => 0)).toThrow('whole number');
  expect(() => new CheckedArray(length)).toThrow('whole number');
});

test('CheckedArray holds what a filled array holds', () => {
  forAll(fc.array(fc.tuple(fc.nat(4), smallInteger)), (writes) => {
    const [checked, model] = [new CheckedArray(5), [0, 0, 0, 0, 0]];
    for (const [index, value] of writes) {
      checked.set(index, value);
      model[index] = value;
      expect(range(checked.length).map((at) => checked.get(at))).toEqual(model);
    }
  });
});

test('narrowestArrayType names the first type that gives the values back', () => {
  const types = [Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float64Array];
  const edges = [1, 7, 8, 15, 16, 31, 32].flatMap((bits) => [
    2 ** bits,
    2 ** bits - 1,
    -(2 ** bits),
    -(2 ** bits) - 1,
  ]);
  forAll(fc.array(fc.constantFrom(0.5, ...edges), { maxLength: 3 }), (values) => {
    expect(narrowestArrayType(values)).toBe(
      types.find((type) => String(new type(values)) === String(values)).name,
    );
  });
});
