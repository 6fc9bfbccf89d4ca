import { insertUnique } from 'stepwise-dsa';

const sightings = ['wren', 'crow', 'jay', 'crow', 'owl', 'wren', 'kite'];

const kinds: string[] = [];
for (const bird of sightings) {
  const isNew = insertUnique(kinds, kinds.length, bird);
  console.log(bird, isNew ? 'is new' : 'is refused');
}
console.log(kinds.length, 'kinds:', kinds.join(' '));
