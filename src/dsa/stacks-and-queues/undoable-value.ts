import { Stack } from './stack.ts';

/** A value whose changes can be taken back, and then made again. */
export class UndoableValue<T> {
  #value: T;
  #past = new Stack<T>();
  #undone = new Stack<T>();

  /** Starts with no history. */
  constructor(value: T) {
    this.#value = value;
  }

  /** The value as it is now. */
  get value(): T {
    return this.#value;
  }

  /**
   * Changes the value. Whatever had been undone can no longer be redone.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  set(value: T): void {
    this.#past.push(this.#value);
    this.#value = value;
    this.#undone = new Stack<T>();
  }

  /**
   * Takes back the latest change, and returns whether there was one.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  undo(): boolean {
    if (this.#past.size === 0) return false;
    this.#undone.push(this.#value);
    this.#value = this.#past.pop();
    return true;
  }

  /**
   * Takes back the latest undo, and returns whether there was one.
   *
   * @time O(1) amortized
   * @space O(1) amortized
   */
  redo(): boolean {
    if (this.#undone.size === 0) return false;
    this.#past.push(this.#value);
    this.#value = this.#undone.pop();
    return true;
  }
}
