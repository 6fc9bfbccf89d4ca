import { HashTable } from 'stepwise-dsa';

export default function setup() {
  const table = new HashTable<number>();
  table.set('lemon', 40);
  table.set('apple', 55);

  function changePrices(): void {
    table.set('melon', 250);
    table.set('lemon', 45);
    table.delete('grape');
    table.delete('lemon');
  }

  return { table, changePrices };
}
