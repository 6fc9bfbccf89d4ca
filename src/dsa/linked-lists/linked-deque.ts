/** One item of a doubly linked list, and the links to both neighbors. */
export interface DoubleNode<T> {
  value: T;
  previous: DoubleNode<T> | null;
  next: DoubleNode<T> | null;
}

/** A doubly linked list that adds and removes items at either end. */
export class LinkedDeque<T> {
  #head: DoubleNode<T> | null = null;
  #tail: DoubleNode<T> | null = null;
  #size = 0;

  /** How many items it holds. */
  get size(): number {
    return this.#size;
  }

  /**
   * Adds `value` before the first item.
   *
   * @time O(1)
   * @space O(1)
   */
  pushFront(value: T): void {
    const node: DoubleNode<T> = { value, previous: null, next: this.#head };
    if (this.#head === null) {
      this.#tail = node;
    } else {
      this.#head.previous = node;
    }
    this.#head = node;
    this.#size++;
  }

  /**
   * Adds `value` after the last item.
   *
   * @time O(1)
   * @space O(1)
   */
  pushBack(value: T): void {
    const node: DoubleNode<T> = { value, previous: this.#tail, next: null };
    if (this.#tail === null) {
      this.#head = node;
    } else {
      this.#tail.next = node;
    }
    this.#tail = node;
    this.#size++;
  }

  /**
   * Removes and returns the first item. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  popFront(): T {
    const node = this.#head;
    if (node === null) throw new RangeError('The deque is empty.');
    this.#head = node.next;
    if (this.#head === null) {
      this.#tail = null;
    } else {
      this.#head.previous = null;
    }
    this.#size--;
    return node.value;
  }

  /**
   * Removes and returns the last item. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  popBack(): T {
    const node = this.#tail;
    if (node === null) throw new RangeError('The deque is empty.');
    this.#tail = node.previous;
    if (this.#tail === null) {
      this.#head = null;
    } else {
      this.#tail.next = null;
    }
    this.#size--;
    return node.value;
  }

  /**
   * The first item, which stays in place. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  peekFront(): T {
    if (this.#head === null) throw new RangeError('The deque is empty.');
    return this.#head.value;
  }

  /**
   * The last item, which stays in place. Throws if there is none.
   *
   * @time O(1)
   * @space O(1)
   */
  peekBack(): T {
    if (this.#tail === null) throw new RangeError('The deque is empty.');
    return this.#tail.value;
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
