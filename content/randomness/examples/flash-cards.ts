import { RandomSet, seededRandom } from 'stepwise-dsa';

const deck = new RandomSet<string>(seededRandom(3));
for (const word of ['sol', 'mar', 'pan', 'luz', 'sal']) deck.add(word);

// This learner gets a word right the second time that she sees it.
const seenBefore = new Set<string>();

while (deck.size > 0) {
  const word = deck.pick();
  if (seenBefore.has(word)) {
    deck.delete(word);
    console.log(`${word}: learned, leaving [${[...deck].join(' ')}]`);
  } else {
    seenBefore.add(word);
    console.log(`${word}: missed`);
  }
}
