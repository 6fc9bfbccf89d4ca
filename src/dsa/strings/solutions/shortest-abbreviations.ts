/**
 * For each word, its shortest prefix of one letter or more that starts no other
 * word, or the whole word if there is none. S is the words' total length.
 *
 * @time O(S)
 * @space O(S)
 */
export function shortestAbbreviations(words: readonly string[]): string[] {
  const root: Branches = new Map();
  for (const word of words) {
    let branches = root;
    for (const letter of word) {
      const branch = branches.get(letter) ?? { count: 0, next: new Map() };
      branches.set(letter, branch);
      branch.count++;
      branches = branch.next;
    }
  }
  return words.map((word) => abbreviate(word, root));
}

/** For each letter, how many words go that way, and what follows it. */
type Branches = Map<string, { count: number; next: Branches }>;

function abbreviate(word: string, root: Branches): string {
  let branches = root;
  let prefix = '';
  for (const letter of word) {
    prefix += letter;
    const branch = branches.get(letter);
    if (!branch || branch.count === 1) break;
    branches = branch.next;
  }
  return prefix;
}
