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
import { altered, listed, ordinal, pageOf, quoted, signed, word } from '../support/prose.ts';
import { range } from '../support/properties.ts';

test('tries', async () => {
  const { says, figure, example, stepsIn } = pageOf('strings/tries');
  const { input, counts } = figure('scan-words');
  const { words, prefix } = input;
  const trie = new Trie(words);
  says(`It knows ${listed(words.map(quoted))}`);
  says(`typed \`${prefix}\` it should offer ${listed(trie.complete(prefix).map(quoted))}`);
  says(`our ${word(counts.tests)} words`);
  expect([trie.has('pit'), trie.hasPrefix('pit'), new Trie().hasPrefix('')]).toEqual([false, true, false]);
  expect(figure('array-trie-add').counts).toEqual(figure('trie-add').counts);

  const { withTrie, scanning } = await stepsIn('scan-or-trie');
  expect(new Set(Object.values(withTrie)).size).toBe(1);
  expect(scanning[1024] / scanning[512]).toBeCloseTo(2, 1);

  const offset = (letter) => signed(letter.charCodeAt(0) - 'a'.charCodeAt(0));
  says(`gives ${offset('P')} for \`P\`, ${offset('â')} for \`â\` and ${offset(' ')} for a space`);
  const Unchecked = altered(
    'slotOfLetter',
    'slot >= 0 && slot < ALPHABET_SIZE ? slot : -1',
    'slot',
    'ArrayTrie',
  );
  const unchecked = new Unchecked();
  unchecked.add('Pita');
  expect(unchecked.has('Pita'), 'would even be found again').toBe(true);
  const refusing = new ArrayTrie();
  expect(() => refusing.add('pâté')).toThrow('outside a to z');
  expect(refusing.nodeCount, 'no half-built path').toBe(1);
  expect((await example('groceries')).slice(-2).join()).toMatch(/with maps: true,with arrays: RangeError/);
});

test('suffix arrays', async () => {
  const { says, figure, stepsIn } = pageOf('strings/suffix-arrays');
  const { text, pattern } = figure('suffix-search').input;
  const suffixes = suffixArrayBySorting(text);
  says(`The ${word(searchSuffixArray(text, suffixes, pattern).length)} places where ${pattern} occurs`);
  expect(text.startsWith(pattern, suffixes.at(-1)), 'the second search returns n').toBe(true);
  says(`at most ${2 * (Math.floor(Math.log2(1e7)) + 1)} probes`);

  const opening = (start) => text.slice(start, start + 2);
  const openings = [...new Set(suffixes.map(opening))];
  const rank = (start) => openings.indexOf(opening(start));
  says(`openings are ${listed(openings.map(quoted))}, with ranks 0 to ${openings.length - 1}`);
  says(`both open with \`${opening(3)}\`, so they are tied at rank ${rank(0)}`);
  says(`goes on with \`${opening(2)}\`, which makes its pair (${rank(0)}, ${rank(2)})`);
  says(`goes on with \`${opening(5)}\`, which makes (${rank(3)}, ${rank(5)})`);

  const steps = await stepsIn('sort-or-double');
  const ahead = Object.keys(steps.suffixArrayBySorting).find(
    (n) => steps.suffixArrayByDoubling[n] < steps.suffixArrayBySorting[n],
  );
  says(`pulls ahead between ${ahead / 2} and ${ahead} notes`);

  const random = new Random(1);
  const jumble = (length) => random.text(length, 'ABCDEFG');
  const roundsFor = altered(
    'suffixArrayByDoubling',
    'length - 1) break',
    'length - 1) return Math.log2(width) + 1',
  );
  says(`That is the ${ordinal(roundsFor('G'.repeat(1000)))} round`);
  const tune = jumble(900);
  says(`That is the ${ordinal(roundsFor(tune + tune.slice(0, 100)))}.`);
  const rounds = [...new Set(range(40).map(() => roundsFor(jumble(1000))))].sort();
  says(`gone after ${rounds.map(word).join(' or ')} rounds`);

  const lengths = commonPrefixLengths(text, suffixes);
  const row = suffixes.indexOf(0);
  says(
    `shares ${lengths[row]} letters, \`${text.slice(0, lengths[row])}\`, with the row above it, the suffix at ${suffixes[row - 1]}`,
  );
  const repeat = longestRepeatedSubstring('GAGAGA');
  const starts = range(6).filter((start) => 'GAGAGA'.startsWith(repeat, start));
  says(`It is \`${repeat}\`, at positions ${listed(starts)}`);
});
