interface SlottedNode {
  children: (SlottedNode | undefined)[];
  isWord: boolean;
}

const ALPHABET_SIZE = 26;

/** A trie for the letters a to z, with a slot for each one in every node. */
export class ArrayTrie {
  readonly #root = newSlottedNode();
  #nodeCount = 1;

  get nodeCount(): number {
    return this.#nodeCount;
  }

  /**
   * Adds a word of L letters. Throws, and changes nothing, if it has any
   * character besides a to z.
   *
   * @time O(L)
   * @space O(L)
   */
  add(word: string): void {
    const slots = [...word].map(slotOfLetter);
    if (slots.includes(-1)) {
      throw new RangeError(`"${word}" has a character outside a to z.`);
    }
    let node = this.#root;
    for (const slot of slots) {
      let child = node.children[slot];
      if (!child) {
        child = newSlottedNode();
        node.children[slot] = child;
        this.#nodeCount++;
      }
      node = child;
    }
    node.isWord = true;
  }

  /**
   * Whether this exact word of L letters was added.
   *
   * @time O(L)
   * @space O(1)
   */
  has(word: string): boolean {
    let node = this.#root;
    for (const letter of word) {
      const slot = slotOfLetter(letter);
      const child = slot === -1 ? undefined : node.children[slot];
      if (!child) return false;
      node = child;
    }
    return node.isWord;
  }
}

/** 0 for a, up to 25 for z, and -1 for any other character. */
function slotOfLetter(letter: string): number {
  const slot = letter.charCodeAt(0) - 'a'.charCodeAt(0);
  return slot >= 0 && slot < ALPHABET_SIZE ? slot : -1;
}

function newSlottedNode(): SlottedNode {
  return { children: new Array(ALPHABET_SIZE).fill(undefined), isWord: false };
}
