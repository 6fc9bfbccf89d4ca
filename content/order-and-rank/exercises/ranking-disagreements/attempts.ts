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
