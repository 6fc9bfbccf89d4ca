import {
  ArrayTrie,
  commonPrefixLengths,
  compareSuffixes,
  completeByScanning,
  longestRepeatedSubstring,
  longestSharedSubstring,
  PrefixCounter,
  searchSuffixArray,
  shortestAbbreviations,
  suffixArrayByDoubling,
  suffixArrayBySorting,
  Trie,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const same = (n) => 'a'.repeat(n);
const suffixesOfSame = (n) => Array.from({ length: n }, (_, row) => n - 1 - row);
const words = (n) => Array.from({ length: n }, (_, index) => String(index).padStart(4, '0'));

/** Repetitive at every scale, and with no long sorted run for the built-in sort to exploit. */
function repetitive(n) {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < n) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, n);
}

const onWord = (Class, method) => ({
  worst: {
    prepare(n) {
      const subject = new Class();
      if (method !== 'add') subject.add(same(n));
      return subject[method].bind(subject, same(n));
    },
    sizes: (n) => ({ L: n }),
    largest: 512,
  },
});
const onWords = (prepare) => ({ worst: { prepare, sizes: (n) => ({ L: 1, S: 4 * n }), largest: 1024 } });

export default {
  'Trie.add': onWord(Trie, 'add'),
  'Trie.has': onWord(Trie, 'has'),
  'Trie.hasPrefix': onWord(Trie, 'hasPrefix'),
  'Trie.delete': onWord(Trie, 'delete'),
  'Trie.complete': onWords((n) => Trie.prototype.complete.bind(new Trie(words(n)), '')),
  'Trie.iterator': onWords((n) => ((trie) => [...trie]).bind(null, new Trie(words(n)))),
  'ArrayTrie.add': onWord(ArrayTrie, 'add'),
  'ArrayTrie.has': onWord(ArrayTrie, 'has'),
  'PrefixCounter.add': onWord(PrefixCounter, 'add'),
  'PrefixCounter.count': onWord(PrefixCounter, 'count'),
  completeByScanning: {
    worst: {
      prepare: (n) => completeByScanning.bind(null, new Array(n).fill(same(n)), same(n)),
      sizes: (n) => ({ L: n }),
    },
  },
  shortestAbbreviations: onWords((n) => shortestAbbreviations.bind(null, words(n))),
  compareSuffixes: {
    best: (n) => compareSuffixes.bind(null, `b${same(n)}`, 0, 1),
    worst: (n) => compareSuffixes.bind(null, same(n), 0, 1),
  },
  suffixArrayBySorting: { repetitive: (n) => suffixArrayBySorting.bind(null, repetitive(n)) },
  suffixArrayByDoubling: { worst: (n) => suffixArrayByDoubling.bind(null, repetitive(n)) },
  searchSuffixArray: {
    worst: {
      prepare: (n) => searchSuffixArray.bind(null, same(n), suffixesOfSame(n), same(n / 2)),
      sizes: (n) => ({ m: n / 2, k: n / 2 + 1 }),
    },
  },
  commonPrefixLengths: { worst: (n) => commonPrefixLengths.bind(null, same(n), suffixesOfSame(n)) },
  longestRepeatedSubstring: { worst: (n) => longestRepeatedSubstring.bind(null, repetitive(n)) },
  longestSharedSubstring: {
    worst: (n) => longestSharedSubstring.bind(null, repetitive(n / 2), repetitive(n / 2)),
  },
} satisfies CostInputs;
