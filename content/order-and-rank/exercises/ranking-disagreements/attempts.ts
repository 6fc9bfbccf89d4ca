import { countInversionsByMerging } from 'stepwise-dsa';

export function right(first: string[], second: string[]): number {
  const places = Object.fromEntries(second.map((title, at) => [title, at]));
  return countInversionsByMerging(first.map((title) => places[title]));
}

export const offByOne = (first: string[], second: string[]): number =>
  right(first.slice(1), second);

export const constant = (): number => 2;

export const misplaced = (first: string[], second: string[]): number =>
  first.filter((title, at) => title !== second[at]).length;

export const tooSlow = (first: string[], second: string[]): number =>
  countInversionsByMerging(second.map((title) => first.indexOf(title)));

export function tooSlowWhenReadersAgree(
  first: string[],
  second: string[],
): number {
  function inversions([pivot, ...rest]: number[]): number {
    if (rest.length === 0) return 0;
    const lower: number[] = [];
    const higher: number[] = [];
    let count = 0;
    for (const place of rest) {
      (place < pivot ? lower : higher).push(place);
      if (place < pivot) count += higher.length + 1;
    }
    return count + inversions(lower) + inversions(higher);
  }
  const places = Object.fromEntries(first.map((title, at) => [title, at]));
  return inversions(second.map((title) => places[title]));
}
