import { commonPrefixLengths } from 'stepwise-dsa';

export function right(text: string, suffixes: number[]): number {
  const all = (text.length * (text.length + 1)) / 2;
  return commonPrefixLengths(text, suffixes).reduce(
    (left, shared) => left - shared,
    all,
  );
}

export const offByOne = (text: string, suffixes: number[]): number =>
  right(text, suffixes) + 1;

export const constant = (): number => 5;

export function tooSlow(text: string): number {
  const phrases = new Set<string>();
  for (let start = 0; start < text.length; start++) {
    for (let end = start + 1; end <= text.length; end++)
      phrases.add(text.slice(start, end));
  }
  return phrases.size;
}
