function countsOf(word: string): string {
  const counts = new Array<number>(26).fill(0);
  for (const letter of word) counts[letter.charCodeAt(0) - 97]++;
  return counts.join();
}

const groupsBy = (
  words: string[],
  keyOf: (word: string) => string,
): string[][] => [...Map.groupBy(words, keyOf).values()];

export const right = (words: string[]): string[][] => groupsBy(words, countsOf);

export const offByOne = (words: string[]): string[][] =>
  groupsBy(words, (word) => countsOf(word.slice(1)));

export const ignoresAmounts = (words: string[]): string[][] =>
  groupsBy(words, (word) => [...new Set(word)].sort().join());

export const constant = (): string[][] => [];

export function tooSlow(words: string[]): string[][] {
  const keys = words.map((word) => [...word].sort().join(''));
  return [...new Set(keys)].map((key) =>
    words.filter((_, at) => keys[at] === key),
  );
}

export function tooSlowByCopying(words: string[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const word of words) {
    const key = [...word].sort().join('');
    groups.set(key, (groups.get(key) ?? []).concat(word));
  }
  return [...groups.values()];
}
