import { ArrayTrie, Trie } from 'stepwise-dsa';

const groceries = new Trie(['fig', 'pea', 'pear', 'peach', 'pie', 'pita']);
for (const typed of ['p', 'pi', 'pit', 'pits']) {
  console.log(`${typed}:`, groceries.complete(typed, 3));
}

groceries.add('pâté');
console.log('with maps:', groceries.has('pâté'));

try {
  new ArrayTrie().add('pâté');
} catch (error) {
  console.log('with arrays:', String(error));
}
