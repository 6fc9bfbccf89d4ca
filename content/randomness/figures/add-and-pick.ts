import { RandomSet, seededRandom } from 'stepwise-dsa';

interface Input {
  present: string[];
  words: string[];
  seed: number;
}

export default function setup({ present, words, seed }: Input) {
  const deck = new RandomSet<string>(seededRandom(seed));
  for (const word of present) deck.add(word);

  function addAndPick(): string {
    for (const word of words) deck.add(word);
    return deck.pick();
  }

  return { deck, addAndPick };
}
