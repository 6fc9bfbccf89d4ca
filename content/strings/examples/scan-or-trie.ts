import { completeByScanning, Trie } from 'stepwise-dsa';

export function scanning(words: string[]): string[] {
  return completeByScanning(words, 'pe');
}

export function withTrie(_words: string[], trie: Trie): string[] {
  return trie.complete('pe');
}

export function input(n: number): [string[], Trie] {
  const words = ['pea', 'pear', 'peach'];
  while (words.length < n) words.push(`item ${words.length}`);
  return [words, new Trie(words)];
}
