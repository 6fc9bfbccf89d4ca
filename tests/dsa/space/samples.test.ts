import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addEcho,
  halveBySplitting,
  halvedCopy,
  halveInPlace,
  halveRecursively,
  removeClicks,
} from '../../../src/dsa/index.ts';
import { ascending, forAll, integers } from '../../support/properties.ts';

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

test('addEcho agrees with reading from a copy', () => {
  forAll(integers, fc.integer({ min: 1, max: 9 }), (samples, delay) => {
    expect(after(addEcho, samples, delay)).toEqual(
      samples.map((sample, index) => sample + (samples[index - delay] ?? 0)),
    );
  });
});

test('removeClicks agrees with sorting each three', () => {
  forAll(integers, (samples) => {
    expect(after(removeClicks, samples)).toEqual(
      samples.map((sample, index) =>
        index === 0 || index === samples.length - 1
          ? sample
          : ascending(samples.slice(index - 1, index + 2))[1],
      ),
    );
  });
});
