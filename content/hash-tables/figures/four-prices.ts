import { HashTable } from 'stepwise-dsa';

export default function setup() {
  const table = new HashTable<number>();
  table.set('lemon', 40);
  table.set('apple', 55);
  table.set('melon', 250);
  table.set('plum', 30);
  return { table };
}
