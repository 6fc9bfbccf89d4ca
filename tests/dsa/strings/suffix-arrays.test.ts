import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  commonPrefixLengths,
  compareSuffixes,
  countDistinctSubstrings,
  longestRepeatedSubstring,
  longestSharedSubstring,
  searchSuffixArray,
  suffixArrayByDoubling,
  suffixArrayBySorting,
} from 'stepwise-dsa';
import { ascending, forAll, range } from '../../support/properties.ts';

const textOf = (maxLength) => fc.string({ unit: fc.constantFrom(...'aaabb\0🎵'), maxLength, size: 'max' });
const texts = textOf(20);
const sortedSuffixes = (text) =>
  range(text.length)
    .map((start) => text.slice(start))
    .sort();
const startsOf = (text) => sortedSuffixes(text).map((suffix) => text.length - suffix.length);
const substringsOf = (text) => [
  ...new Set(
    sortedSuffixes(text).flatMap((suffix) => range(suffix.length, 1).map((end) => suffix.slice(0, end))),
  ),
];
const longestOf = (strings) => strings.reduce((best, each) => (each.length > best.length ? each : best), '');

test.each([suffixArrayBySorting, suffixArrayByDoubling])('%o sorts the suffixes', (build) => {
  forAll(texts, (text) => expect(build(text)).toEqual(startsOf(text)));
  expect([build(''), build('a'), build('aaaa')]).toEqual([[], [0], [3, 2, 1, 0]]);
});

test('compareSuffixes agrees with comparing the strings', () => {
  forAll(texts, fc.nat(20), fc.nat(20), (text, one, other) => {
    const [first, second] = [one, other].map((start) => Math.min(start, text.length));
    const [a, b] = [text.slice(first), text.slice(second)];
    expect(Math.sign(compareSuffixes(text, first, second))).toBe(a < b ? -1 : a > b ? 1 : 0);
  });
});

test('searchSuffixArray finds every occurrence, overlapping ones too', () => {
  forAll(texts, textOf(3), (text, pattern) => {
    expect(ascending(searchSuffixArray(text, startsOf(text), pattern))).toEqual(
      range(text.length).filter((start) => text.startsWith(pattern, start)),
    );
  });
});

test('commonPrefixLengths compares each row with the one above', () => {
  forAll(texts, (text) => {
    const expected = sortedSuffixes(text).map((suffix, row, all) =>
      range(suffix.length + 1).findLast((end) => (all[row - 1] ?? '').startsWith(suffix.slice(0, end))),
    );
    expect(commonPrefixLengths(text, startsOf(text))).toEqual(expected);
  });
});

test('repeated, distinct and shared substrings agree with listing them all', () => {
  forAll(texts, texts, (text, other) => {
    const substrings = substringsOf(text);
    expect(countDistinctSubstrings(text, startsOf(text))).toBe(substrings.length);
    expect(longestRepeatedSubstring(text)).toBe(
      longestOf(substrings.filter((each) => text.indexOf(each) < text.lastIndexOf(each))),
    );
    expect(longestSharedSubstring(text, other)).toBe(
      longestOf(substrings.filter((each) => other.includes(each))),
    );
  });
  expect(() => longestSharedSubstring('C#', 'C')).toThrow('"#"');
});

test('100,000 equal characters', () => {
  expect(longestRepeatedSubstring('a'.repeat(100_000)).length).toBe(99_999);
});
