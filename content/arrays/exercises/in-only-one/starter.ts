import { linearSearch } from 'stepwise-dsa';

export function inOnlyOne(
  first: readonly string[],
  second: readonly string[],
): string[] {
  const unshared: string[] = [];
  // linearSearch(second, 'owl') is -1 if there is no owl.
  return unshared;
}
