import type { DoubleNode } from '../linked-deque.ts';

/** A line of text that is edited at a cursor. */
export class CursorLine {
  // A sentinel, so that there is always a node to the left of the cursor.
  #start: DoubleNode<string> = { value: '', previous: null, next: null };
  #beforeCursor = this.#start;

  /**
   * Adds a character just left of the cursor.
   *
   * @time O(1)
   * @space O(1)
   */
  type(character: string): void {
    const previous = this.#beforeCursor;
    const node = { value: character, previous, next: previous.next };
    if (node.next !== null) node.next.previous = node;
    previous.next = node;
    this.#beforeCursor = node;
  }

  /**
   * Removes the character just left of the cursor, if there is one.
   *
   * @time O(1)
   * @space O(1)
   */
  backspace(): void {
    const { previous, next } = this.#beforeCursor;
    if (previous === null) return;
    previous.next = next;
    if (next !== null) next.previous = previous;
    this.#beforeCursor = previous;
  }

  /**
   * Moves the cursor one character left, unless it is at the start.
   *
   * @time O(1)
   * @space O(1)
   */
  left(): void {
    this.#beforeCursor = this.#beforeCursor.previous ?? this.#beforeCursor;
  }

  /**
   * Moves the cursor one character right, unless it is at the end.
   *
   * @time O(1)
   * @space O(1)
   */
  right(): void {
    this.#beforeCursor = this.#beforeCursor.next ?? this.#beforeCursor;
  }

  /**
   * The whole line.
   *
   * @time O(n)
   * @space O(n)
   */
  text(): string {
    const characters: string[] = [];
    for (let node = this.#start.next; node !== null; node = node.next) {
      characters.push(node.value);
    }
    return characters.join('');
  }
}
