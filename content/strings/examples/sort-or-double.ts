import { suffixArrayByDoubling, suffixArrayBySorting } from 'stepwise-dsa';

export { suffixArrayBySorting, suffixArrayByDoubling };

export function input(n: number): [string] {
  let earlier = 'G';
  let verse = 'GA';
  while (verse.length < n) [earlier, verse] = [verse, verse + earlier];
  return [verse.slice(0, n)];
}
