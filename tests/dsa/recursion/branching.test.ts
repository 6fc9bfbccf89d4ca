import { expect, test } from 'vitest';
import { countByOneCall, countByTwoCalls, drumPatterns, patternsWithHits, powerEnding } from 'stepwise-dsa';
import { range } from '../../support/properties.ts';

const byCounting = (beats) =>
  range(2 ** beats, 2 ** beats).map((n) => n.toString(2).slice(1).replaceAll('0', 'x').replaceAll('1', '.'));

test.each(range(9))('the patterns of %i beats are the binary numbers', (beats) => {
  const all = byCounting(beats);
  expect(drumPatterns(beats)).toEqual(all);
  expect([countByOneCall(beats), countByTwoCalls(beats)]).toEqual([all.length, all.length]);
});

test('two million calls fit on the call stack, because only 21 are open at once', () => {
  expect(countByTwoCalls(20)).toBe(2 ** 20);
});

test('one call reaches sizes that would take two calls over ten thousand years', () => {
  expect(countByOneCall(64)).toBe(2 ** 64);
  expect(2 ** 65 / 1e8 / (365.25 * 24 * 3600)).toBeGreaterThan(10_000);
});

test.each([drumPatterns, countByOneCall, countByTwoCalls])('%o refuses what would miss 0', (count) => {
  for (const beats of [-1, 1.5, NaN]) expect(() => count(beats)).toThrow(/whole number of beats/);
});

test('hopeless branches are cut from both sides', () => {
  expect([patternsWithHits(200, 1).length, patternsWithHits(200, 199).length]).toEqual([200, 200]);
});

test('powerEnding takes the largest safe exponent', () => {
  expect(powerEnding(9999, 2 ** 53 - 1)).toBe(9999);
});
