import type { DoubleNode } from './linked-deque.ts';

/**
 * Takes `node` out of its doubly linked list. Throws if it is at an end.
 *
 * @time O(1)
 * @space O(1)
 */
export function unlinkInnerNode<T>(node: DoubleNode<T>): void {
  const before = node.previous;
  const after = node.next;
  if (before === null || after === null) {
    throw new RangeError('The node needs a neighbor on each side.');
  }
  before.next = after;
  after.previous = before;
}
