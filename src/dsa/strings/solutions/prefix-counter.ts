/** Counts how many of the words added so far start with a given prefix. */
export class PrefixCounter {
  readonly #root: CountingNode = { children: new Map(), count: 0 };

  /**
   * Adds a word of L letters. A word that is added twice counts twice.
   *
   * @time O(L)
   * @space O(L)
   */
  add(word: string): void {
    let node = this.#root;
    node.count++;
    for (const letter of word) {
      let child = node.children.get(letter);
      if (!child) {
        child = { children: new Map(), count: 0 };
        node.children.set(letter, child);
      }
      node = child;
      node.count++;
    }
  }

  /**
   * How many of the words start with a prefix of L letters.
   *
   * @time O(L)
   * @space O(1)
   */
  count(prefix: string): number {
    let node = this.#root;
    for (const letter of prefix) {
      const child = node.children.get(letter);
      if (!child) return 0;
      node = child;
    }
    return node.count;
  }
}

interface CountingNode {
  children: Map<string, CountingNode>;
  /** How many words pass through this node or end at it. */
  count: number;
}
