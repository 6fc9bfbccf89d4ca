import { mergeSorted } from 'stepwise-dsa';

export function right(logs: number[][]): number[] {
  const waiting = [...logs];
  for (let next = 0; next + 1 < waiting.length; next += 2) {
    waiting.push(mergeSorted(waiting[next], waiting[next + 1]));
  }
  return waiting.at(-1) ?? [];
}

export function offByOne(logs: number[][]): number[] {
  return right(logs.slice(logs.length % 2));
}

export const constant = (): number[] => [];

export function tooSlow(logs: number[][]): number[] {
  return logs.reduce((merged, log) => mergeSorted(merged, log), []);
}

function sortByFirstPivot(items: number[]): number[] {
  if (items.length <= 1) return items;
  const before = items.filter((item) => item < items[0]);
  const same = items.filter((item) => item === items[0]);
  const after = items.filter((item) => item > items[0]);
  return sortByFirstPivot(before).concat(same, sortByFirstPivot(after));
}

export function tooSlowOnOrder(logs: number[][]): number[] {
  return sortByFirstPivot(logs.flat());
}

export function forbidden(logs: number[][]): number[] {
  return logs.flat().sort((a, b) => a - b);
}
