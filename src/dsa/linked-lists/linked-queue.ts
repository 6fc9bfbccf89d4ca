import type { ListNode } from './list-node.ts';

/** A queue on a singly linked list: in at the tail, out at the head. */
export class LinkedQueue<T> {
  #head: ListNode<T> | null = null;
  #tail: ListNode<T> | null = null;
  #size = 0;

  /** How many items are waiting. */
  get size(): number {
    return this.#size;
  }

  /**
   * Adds `value` at the back.
   *
   * @time O(1)
   * @space O(1)
   */
  enqueue(value: T): void {
    const node: ListNode<T> = { value, next: null };
    if (this.#tail === null) {
      this.#head = node;
    } else {
      this.#tail.next = node;
    }
    this.#tail = node;
    this.#size++;
  }

  /**
   * Removes and returns the front item. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  dequeue(): T {
    const node = this.#head;
    if (node === null) throw new RangeError('The queue is empty.');
    this.#head = node.next;
    if (this.#head === null) this.#tail = null;
    this.#size--;
    return node.value;
  }

  /**
   * The front item, which stays in place. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  peek(): T {
    if (this.#head === null) throw new RangeError('The queue is empty.');
    return this.#head.value;
  }

  /**
   * The items from front to back.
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
