import { quickselect } from 'stepwise-dsa';

const sum = (items: number[]): number => items.reduce((a, b) => a + b, 0);

function smallestTotal(items: number[], count: number): number {
  if (count === 0) return 0;
  const last = quickselect([...items], count - 1);
  const below = items.filter((item) => item < last);
  return sum(below) + (count - below.length) * last;
}

export function right(items: number[], drop: number): number {
  if (2 * drop >= items.length) return 0;
  return smallestTotal(items, items.length - drop) - smallestTotal(items, drop);
}

export const offByOne = (items: number[], drop: number): number =>
  right(items, drop + 1);

export const constant = (): number => 102;

export function keepsEveryTie(items: number[], drop: number): number {
  if (2 * drop >= items.length) return 0;
  const least = quickselect([...items], drop);
  const most = quickselect([...items], items.length - 1 - drop);
  return sum(items.filter((item) => least <= item && item <= most));
}

export function tooSlow(items: number[], drop: number): number {
  const rest = [...items];
  for (let round = 0; round < drop; round++) {
    rest.splice(rest.indexOf(Math.min(...rest)), 1);
    rest.splice(rest.indexOf(Math.max(...rest)), 1);
  }
  return sum(rest);
}

function sortByFirstPivot(items: number[]): number[] {
  if (items.length <= 1) return items;
  const before = items.filter((item) => item < items[0]);
  const same = items.filter((item) => item === items[0]);
  const after = items.filter((item) => item > items[0]);
  return sortByFirstPivot(before).concat(same, sortByFirstPivot(after));
}

export function tooSlowOnOrder(items: number[], drop: number): number {
  if (2 * drop >= items.length) return 0;
  return sum(sortByFirstPivot(items).slice(drop, items.length - drop));
}

export function forbidden(items: number[], drop: number): number {
  return sum(items.toSorted((a, b) => a - b).slice(drop, items.length - drop));
}
