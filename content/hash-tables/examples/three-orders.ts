import { HashTable, InsertionOrderedMap, SortedArrayMap } from 'stepwise-dsa';

const maps = {
  hashed: new HashTable<number>(),
  'insertion-ordered': new InsertionOrderedMap<number>(),
  sorted: new SortedArrayMap<number>(),
};

for (const [kind, scores] of Object.entries(maps)) {
  for (const name of ['moth', 'wren', 'lynx', 'otter']) scores.set(name, 0);
  const names = [...scores].map(([name]) => name);
  console.log(`${kind}: ${names.join(' ')}`);
}
