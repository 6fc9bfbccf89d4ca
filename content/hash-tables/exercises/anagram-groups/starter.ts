export function anagramGroups(words: readonly string[]): string[][] {
  // This puts each word in a group of its own.
  return words.map((word) => [word]);
}
