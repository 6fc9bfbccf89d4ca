import { swap } from 'stepwise-dsa';

export function alternateParity(items: number[]): void {
  // swap(items, first, second) trades two cells.
}
