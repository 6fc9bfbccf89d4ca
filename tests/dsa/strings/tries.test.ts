import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArrayTrie, completeByScanning, Trie } from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

const wordOf = (...letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 3 });
const word = wordOf('a', 'b', 'z');
const words = fc.array(word, { maxLength: 12 });
const prefixesOf = (text) => range(text.length, 1).map((length) => text.slice(0, length));

test('Trie agrees with a Set through additions and deletions', () => {
  const anyWord = wordOf('a', 'é', '🍐');
  forAll(fc.array(fc.tuple(fc.boolean(), anyWord, anyWord), { maxLength: 25, size: 'max' }), (operations) => {
    const [trie, model] = [new Trie(), new Set()];
    for (const [adds, changed, asked] of operations) {
      if (adds) for (const each of [trie, model]) each.add(changed);
      else expect(trie.delete(changed)).toBe(model.delete(changed));
      const matches = completeByScanning(model, asked).sort();
      expect([
        trie.size,
        trie.has(asked),
        trie.complete(asked),
        trie.complete(asked, 2),
        trie.hasPrefix(asked),
      ]).toEqual([model.size, model.has(asked), matches, matches.slice(0, 2), matches.length > 0]);
      // A node that a deletion left behind would still answer for its prefix.
      expect(trie.hasPrefix(changed)).toBe([...model].some((each) => each.startsWith(changed)));
    }
    expect([...trie]).toEqual([...model].sort());
  });
});

test('a word can end at an inner node, and an inner node need not be a word', () => {
  const trie = new Trie(['pear', 'pea']);
  expect(['pe', 'pea', 'pear', 'pears'].map((each) => trie.has(each))).toEqual([false, true, true, false]);
  trie.delete('pea');
  expect([...trie]).toEqual(['pear']);
});

test('ArrayTrie agrees with a list, and has one node for each prefix', () => {
  forAll(words, word, (stored, asked) => {
    const trie = new ArrayTrie();
    for (const each of stored) trie.add(each);
    expect(trie.has(asked)).toBe(stored.includes(asked));
    expect(trie.nodeCount).toBe(new Set(stored.flatMap(prefixesOf)).size + 1);
  });
});

test.each(['Pea', 'pâté', 'pak choi', 'a`', 'a{', '🍐'])(
  '"%s" is outside the alphabet of an ArrayTrie',
  (text) => {
    const trie = new ArrayTrie();
    expect(() => trie.add(text)).toThrow('outside a to z');
    expect([trie.has(text), trie.nodeCount]).toEqual([false, 1]);
    expect(new Trie([text]).has(text)).toBe(true);
  },
);

test('a word of 100,000 letters', () => {
  const long = 'a'.repeat(100_000);
  const trie = new Trie([long]);
  expect(trie.complete('a')[0] === long).toBe(true);
  expect([trie.delete(long), trie.hasPrefix('a')]).toEqual([true, false]);
});

test('the slots that unchecked characters would get', () => {
  expect([...'Pâ '].map((letter) => letter.charCodeAt(0) - 97)).toEqual([-17, 129, -65]);
});
