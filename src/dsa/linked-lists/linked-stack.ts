import type { ListNode } from './list-node.ts';

/** A stack whose top is the head of a singly linked list. */
export class LinkedStack<T> {
  #head: ListNode<T> | null = null;
  #size = 0;

  /** How many items it holds. */
  get size(): number {
    return this.#size;
  }

  /**
   * Puts `value` on top.
   *
   * @time O(1)
   * @space O(1)
   */
  push(value: T): void {
    this.#head = { value, next: this.#head };
    this.#size++;
  }

  /**
   * Removes and returns the top item. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  pop(): T {
    const node = this.#head;
    if (node === null) throw new RangeError('The stack is empty.');
    this.#head = node.next;
    this.#size--;
    return node.value;
  }

  /**
   * The top item, which stays in place. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  peek(): T {
    if (this.#head === null) throw new RangeError('The stack is empty.');
    return this.#head.value;
  }

  /**
   * The items from the top down.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let node = this.#head; node !== null; node = node.next) {
      yield node.value;
    }
  }
}
