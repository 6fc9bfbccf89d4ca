import { HashTable, hashText } from 'stepwise-dsa';

export function wellSpread(keys: string[]): void {
  const table = new HashTable<number>(hashText);
  for (const key of keys) table.set(key, 1);
}

export function oneChain(keys: string[]): void {
  const table = new HashTable<number>(() => 0);
  for (const key of keys) table.set(key, 1);
}

export function input(n: number): [string[]] {
  return [Array.from({ length: n }, (_, index) => String(1000 + index))];
}
