import {
  ArrayTrie,
  Trie,
  commonPrefixLengths,
  longestRepeatedSubstring,
  searchSuffixArray,
  suffixArrayBySorting,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { Random } from '../../src/engine/random.ts';
import { range } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const tries = pageOf('strings/tries');
const suffixArrays = pageOf('strings/suffix-arrays');

const { text, pattern } = suffixArrays.figure('suffix-search').input;
const suffixes = suffixArrayBySorting(text);

test('pit is a prefix but not a word, and an empty trie has no prefixes', () => {
  const trie = new Trie(tries.figure('scan-words').input.words);
  expect([trie.has('pit'), trie.hasPrefix('pit'), new Trie().hasPrefix('')]).toEqual([false, true, false]);
});

test('both kinds of trie add peach with the same new nodes', () => {
  expect(tries.figure('array-trie-add').counts).toEqual(tries.figure('trie-add').counts);
});

test('a larger catalog slows a scan but not a trie', async () => {
  const { withTrie, scanning } = await tries.stepsIn('scan-or-trie');
  expect(new Set(Object.values(withTrie)).size).toBe(1);
  expect(scanning[1024] / scanning[512]).toBeCloseTo(2, 1);
});

test('without the range check, Pita would even be found again', () => {
  const Unchecked = altered(
    'slotOfLetter',
    'slot >= 0 && slot < ALPHABET_SIZE ? slot : -1',
    'slot',
    'ArrayTrie',
  );
  const unchecked = new Unchecked();
  unchecked.add('Pita');
  expect(unchecked.has('Pita')).toBe(true);
});

test('a refused word leaves no half-built path', () => {
  const trie = new ArrayTrie();
  expect(() => trie.add('pâté')).toThrow('outside a to z');
  expect(trie.nodeCount).toBe(1);
});

test('maps accept the word that arrays refuse', async () => {
  const lines = await tries.example('groceries');
  expect(lines.slice(-2).join()).toMatch(/with maps: true,with arrays: RangeError/);
});

test('GA occurs in three places, and its block runs to the last row', () => {
  expect(searchSuffixArray(text, suffixes, pattern)).toHaveLength(3);
  expect(text.startsWith(pattern, suffixes.at(-1))).toBe(true);
});

test('the ranks of two-letter openings break the tie between the suffixes at 0 and 3', () => {
  const opening = (start) => text.slice(start, start + 2);
  const openings = [...new Set(suffixes.map(opening))];
  const pairAt = (start) => [start, start + 2].map((each) => openings.indexOf(opening(each)));
  expect(openings).toEqual(['AB', 'AG', 'B', 'BG', 'GA']);
  expect(pairAt(0)).toEqual([4, 3]);
  expect(pairAt(3)).toEqual([4, 4]);
});

test('doubling pulls ahead between 128 and 256 notes', async () => {
  const steps = await suffixArrays.stepsIn('sort-or-double');
  const ahead = Object.keys(steps.suffixArrayBySorting).find(
    (n) => steps.suffixArrayByDoubling[n] < steps.suffixArrayBySorting[n],
  );
  expect(Number(ahead)).toBe(256);
});

test('doubling takes ten rounds on one note, seven on a repeat of 100, and three or four on a jumble', () => {
  const random = new Random(1);
  const jumble = (length) => random.text(length, 'ABCDEFG');
  const roundsFor = altered(
    'suffixArrayByDoubling',
    'length - 1) break',
    'length - 1) return Math.log2(width) + 1',
  );
  const tune = jumble(900);
  expect(roundsFor('G'.repeat(1000))).toBe(10);
  expect(roundsFor(tune + tune.slice(0, 100))).toBe(7);
  expect(new Set(range(40).map(() => roundsFor(jumble(1000))))).toEqual(new Set([3, 4]));
});

test('the suffix at 0 shares GAB with the suffix at 5, in the row above', () => {
  const row = suffixes.indexOf(0);
  expect(text.slice(0, commonPrefixLengths(text, suffixes)[row])).toBe('GAB');
  expect(suffixes[row - 1]).toBe(5);
});

test('the longest repeat of GAGAGA starts at 0 and 2', () => {
  const repeat = longestRepeatedSubstring('GAGAGA');
  expect(range(6).filter((start) => 'GAGAGA'.startsWith(repeat, start))).toEqual([0, 2]);
});
