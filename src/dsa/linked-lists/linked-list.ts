import { listFrom, type ListNode } from './list-node.ts';

const OUTSIDE = 'That index is outside the list.';

/** A singly linked list that is read and changed by index. */
export class LinkedList<T> {
  #head: ListNode<T> | null;
  #size: number;

  /** Starts with `values`, in the same order. */
  constructor(values: readonly T[] = []) {
    this.#head = listFrom(values);
    this.#size = values.length;
  }

  /** How many items it holds. */
  get size(): number {
    return this.#size;
  }

  /**
   * The item at `index`. Throws if there is none.
   *
   * @time O(1) best: the first item
   * @time O(n) worst: the last item
   * @space O(1)
   */
  read(index: number): T {
    return this.#nodeAt(index).value;
  }

  /**
   * The index of the first item that is `target`, or -1.
   *
   * @time O(n) worst: the target is absent
   * @space O(1)
   */
  indexOf(target: T): number {
    let index = 0;
    for (let node = this.#head; node !== null; node = node.next) {
      if (node.value === target) return index;
      index++;
    }
    return -1;
  }

  /**
   * Adds `value` so that it has `index`, which must be from 0 to `size`.
   *
   * @time O(1) best: at the front
   * @time O(n) worst: at the end
   * @space O(1)
   */
  insertAt(index: number, value: T): void {
    const added: ListNode<T> = { value, next: null };
    if (index === 0) {
      added.next = this.#head;
      this.#head = added;
    } else {
      const before = this.#nodeAt(index - 1);
      added.next = before.next;
      before.next = added;
    }
    this.#size++;
  }

  /**
   * Removes and returns the item at `index`. Throws if there is none.
   *
   * @time O(1) best: the first item
   * @time O(n) worst: the last item
   * @space O(1)
   */
  deleteAt(index: number): T {
    const before = index === 0 ? null : this.#nodeAt(index - 1);
    const removed = before === null ? this.#head : before.next;
    if (removed === null) throw new RangeError(OUTSIDE);
    if (before === null) {
      this.#head = removed.next;
    } else {
      before.next = removed.next;
    }
    this.#size--;
    return removed.value;
  }

  /**
   * The items from first to last.
   *
   * @time O(n)
   * @space O(1)
   */
  *[Symbol.iterator](): Iterator<T> {
    for (let node = this.#head; node !== null; node = node.next) {
      yield node.value;
    }
  }

  #nodeAt(index: number): ListNode<T> {
    let node = this.#head;
    for (let position = 0; node !== null; position++) {
      if (position === index) return node;
      node = node.next;
    }
    throw new RangeError(OUTSIDE);
  }
}
