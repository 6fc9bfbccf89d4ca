import { quicksort } from 'stepwise-dsa';

export function right(saturday: number[], sunday: number[]): number {
  quicksort(saturday);
  let count = 0;
  for (const band of sunday) {
    let [low, high] = [0, saturday.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (saturday[middle] < band) low = middle + 1;
      else high = middle;
    }
    if (saturday[low] === band) count++;
  }
  return count;
}

export const offByOne = (saturday: number[], sunday: number[]): number =>
  right(saturday, sunday.slice(1));

export const constant = (): number => 2;

export function tooSlow(saturday: number[], sunday: number[]): number {
  return sunday.reduce((sum, band) => sum + Number(saturday.includes(band)), 0);
}

export function tooBig(saturday: number[], sunday: number[]): number {
  return right([...saturday], sunday);
}

export function forbidden(saturday: number[], sunday: number[]): number {
  return right(saturday.sort(), sunday);
}

export function tooSlowOnSortedLogs(
  saturday: number[],
  sunday: number[],
): number {
  function swap(first: number, second: number): void {
    [sunday[first], sunday[second]] = [sunday[second], sunday[first]];
  }
  function sortByLastItem(low: number, high: number): void {
    if (low >= high) return;
    let split = low;
    for (let at = low; at < high; at++)
      if (sunday[at] < sunday[high]) swap(at, split++);
    swap(split, high);
    sortByLastItem(low, split - 1);
    sortByLastItem(split + 1, high);
  }
  sortByLastItem(0, sunday.length - 1);
  return right(saturday, sunday);
}

export function tooSlowWithOneBitEach(
  saturday: number[],
  sunday: number[],
): number {
  let seen = 0n;
  for (const band of saturday) seen |= 1n << BigInt(band);
  let count = 0;
  for (const band of sunday) count += Number((seen >> BigInt(band)) & 1n);
  return count;
}
