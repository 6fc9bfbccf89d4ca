import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  largestBanner,
  trappedWaterByMaxima,
  trappedWaterByPointers,
  trappedWaterByScanning,
  trappedWaterByStack,
  waterDepths,
} from 'stepwise-dsa';
import { forAll, integers, range } from '../../support/properties.ts';

const LINEAR = [trappedWaterByMaxima, trappedWaterByPointers, trappedWaterByStack];

/** Floods everything, then lets water run off until none can. */
function drained(heights) {
  const levels = heights.map(() => Math.max(...heights));
  for (let round = 0; round < heights.length; round++) {
    heights.forEach((height, index) => {
      levels[index] = Math.max(
        height,
        Math.min(levels[index - 1] ?? -Infinity, levels[index + 1] ?? -Infinity),
      );
    });
  }
  return levels.map((level, index) => level - heights[index]);
}

test('every method agrees with letting the water drain', () => {
  forAll(integers, (heights) => {
    const depths = drained(heights);
    expect(waterDepths(Object.freeze(heights))).toEqual(depths);
    const total = depths.reduce((sum, depth) => sum + depth, 0);
    for (const measure of [trappedWaterByScanning, ...LINEAR]) expect(measure(heights)).toBe(total);
  });
});

test.each(LINEAR)('%o fills no columns, one column and a pool 100,000 wide', (measure) => {
  expect([[], [4]].map(measure)).toEqual([0, 0]);
  expect(measure([3, ...new Array(100_000).fill(1), 5])).toBe(200_000);
});

test('largestBanner agrees with trying every span', () => {
  forAll(fc.array(fc.nat(9), { maxLength: 16, size: 'max' }), (heights) => {
    const spans = range(heights.length).flatMap((to) =>
      range(to + 1).map((from) => heights.slice(from, to + 1)),
    );
    expect(largestBanner(heights)).toBe(
      Math.max(0, ...spans.map((span) => Math.min(span[0], span.at(-1)) * (span.length - 1))),
    );
  });
});
