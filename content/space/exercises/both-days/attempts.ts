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
