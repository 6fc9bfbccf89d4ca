function shared(word: string, other = ''): number {
  let length = 0;
  while (length < word.length && word[length] === other[length]) length++;
  return length;
}

export function right(words: string[], extra = 1): string[] {
  const sorted = words.toSorted();
  const lengths = new Map(
    sorted.map((word, at) => [
      word,
      Math.max(shared(word, sorted[at - 1]), shared(word, sorted[at + 1])),
    ]),
  );
  return words.map((word) => word.slice(0, (lengths.get(word) ?? 0) + extra));
}

export const offByOne = (words: string[]): string[] => right(words, 0);

export const constant = (): string[] => ['pit', 'f', 'pie', 'pe'];

export function tooSlow(words: string[]): string[] {
  return words.map((word) => {
    const lengths = words.map((other) =>
      other === word ? 0 : shared(word, other),
    );
    return word.slice(0, Math.max(...lengths) + 1);
  });
}

function quicksorted([pivot, ...rest]: string[]): string[] {
  if (pivot === undefined) return [];
  return [
    ...quicksorted(rest.filter((word) => word < pivot)),
    pivot,
    ...quicksorted(rest.filter((word) => word > pivot)),
  ];
}

export function tooSlowOnSortedWords(words: string[]): string[] {
  const sorted = quicksorted(words);
  const places = new Map(sorted.map((word, at) => [word, at]));
  return words.map((word) => {
    const at = places.get(word) ?? 0;
    return word.slice(
      0,
      1 + Math.max(shared(word, sorted[at - 1]), shared(word, sorted[at + 1])),
    );
  });
}
