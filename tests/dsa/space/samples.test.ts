import { expect, test } from 'vitest';
import { halveBySplitting, halvedCopy, halveInPlace, halveRecursively } from 'stepwise-dsa';
import { forAll, integers } from '../../support/properties.ts';

function after(change, items, ...args) {
  const copy = [...items];
  change(copy, ...args);
  return copy;
}

test('all four ways halve every sample once, and the copy leaves its input alone', () => {
  forAll(integers, (samples) => {
    const expected = samples.map((sample) => sample * 0.5);
    expect(halvedCopy(Object.freeze(samples))).toEqual(expected);
    for (const halve of [halveInPlace, halveRecursively, halveBySplitting]) {
      expect(after(halve, samples)).toEqual(expected);
    }
  });
});

test('a call for each sample overflows the stack, and splitting does not', () => {
  const samples = new Array(100_000).fill(8);
  expect(() => after(halveRecursively, samples)).toThrow(/call stack/);
  for (const halve of [halveInPlace, halveBySplitting]) {
    expect(new Set(after(halve, samples))).toEqual(new Set([4]));
  }
});
