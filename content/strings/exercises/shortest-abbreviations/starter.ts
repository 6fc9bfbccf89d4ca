export function shortestAbbreviations(words: readonly string[]): string[] {
  // Where does each word's path stop being shared?
  return [];
}
