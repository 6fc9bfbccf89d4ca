/** The letters on the way from the root to a node spell a prefix. */
export interface TrieNode {
  children: Map<string, TrieNode>;
  isWord: boolean;
}

/**
 * A set of strings that can be searched by prefix. In its costs, L is the
 * length of the argument.
 */
export class Trie {
  readonly #root: TrieNode = { children: new Map(), isWord: false };
  #size = 0;

  constructor(words: Iterable<string> = []) {
    for (const word of words) this.add(word);
  }

  get size(): number {
    return this.#size;
  }

  /**
   * Adds a word, unless it is there already.
   *
   * @time O(L)
   * @space O(L) worst: no stored word starts with the same letter
   */
  add(word: string): void {
    let node = this.#root;
    for (const letter of word) {
      let child = node.children.get(letter);
      if (!child) {
        child = { children: new Map(), isWord: false };
        node.children.set(letter, child);
      }
      node = child;
    }
    if (!node.isWord) this.#size++;
    node.isWord = true;
  }

  /**
   * Whether this exact word was added.
   *
   * @time O(L)
   * @space O(1)
   */
  has(word: string): boolean {
    return this.#find(word)?.isWord ?? false;
  }

  /**
   * Whether any stored word starts with `prefix`.
   *
   * @time O(L)
   * @space O(1)
   */
  hasPrefix(prefix: string): boolean {
    return this.#size > 0 && this.#find(prefix) !== undefined;
  }

  /**
   * The first `limit` words that start with `prefix`, in alphabetical order.
   * S is their total length, and the alphabet is taken to be of a fixed size.
   *
   * @time O(L + S)
   * @space O(L + S)
   */
  complete(prefix: string, limit = Infinity): string[] {
    const isCount = Number.isInteger(limit) && limit >= 0;
    if (!isCount && limit !== Infinity) {
      throw new RangeError(`The limit cannot be ${limit} words.`);
    }
    const words: string[] = [];
    const start = this.#find(prefix);
    const stack = start ? [{ node: start, text: prefix }] : [];
    while (words.length < limit) {
      const top = stack.pop();
      if (!top) break;
      if (top.node.isWord) words.push(top.text);
      // Last letter first, so that the first letter is popped first.
      const branches = [...top.node.children];
      branches.sort(([a], [b]) => (a < b ? 1 : -1));
      for (const [letter, node] of branches) {
        stack.push({ node, text: top.text + letter });
      }
    }
    return words;
  }

  /**
   * Removes a word, and the nodes that only it needed. Says if it was there.
   *
   * @time O(L)
   * @space O(L)
   */
  delete(word: string): boolean {
    const trail: { parent: TrieNode; letter: string }[] = [];
    let node = this.#root;
    for (const letter of word) {
      const child = node.children.get(letter);
      if (!child) return false;
      trail.push({ parent: node, letter });
      node = child;
    }
    if (!node.isWord) return false;
    node.isWord = false;
    this.#size--;
    for (const { parent, letter } of trail.reverse()) {
      if (node.isWord || node.children.size > 0) break;
      parent.children.delete(letter);
      node = parent;
    }
    return true;
  }

  /**
   * The words in alphabetical order. S is their total length.
   *
   * @time O(S)
   * @space O(S)
   */
  *[Symbol.iterator](): Generator<string> {
    yield* this.complete('');
  }

  /** The node that a prefix leads to, if there is one. */
  #find(prefix: string): TrieNode | undefined {
    let node = this.#root;
    for (const letter of prefix) {
      const child = node.children.get(letter);
      if (!child) return undefined;
      node = child;
    }
    return node;
  }
}
