import { pickByWalking, RandomSet, seededRandom } from 'stepwise-dsa';

export function withBuiltInSet(words: number[]): void {
  const random = seededRandom(1);
  const deck = new Set(words);
  while (deck.size > 0) deck.delete(pickByWalking(deck, random));
}

export function withRandomSet(words: number[]): void {
  const deck = new RandomSet<number>(seededRandom(1));
  for (const word of words) deck.add(word);
  while (deck.size > 0) deck.delete(deck.pick());
}

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => index)];
}
