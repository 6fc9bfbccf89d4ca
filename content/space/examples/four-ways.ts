import {
  halveBySplitting,
  halvedCopy,
  halveInPlace,
  halveRecursively,
} from 'stepwise-dsa';

export { halvedCopy, halveRecursively, halveBySplitting, halveInPlace };

export function input(n: number): [number[]] {
  return [new Array(n).fill(8)];
}
