import type { ListNode } from '../list-node.ts';

/**
 * Turns every link of a list around, and returns the new head.
 *
 * @time O(n)
 * @space O(1)
 */
export function reverseList<T>(head: ListNode<T> | null): ListNode<T> | null {
  let reversed: ListNode<T> | null = null;
  let node = head;
  while (node !== null) {
    const rest: ListNode<T> | null = node.next;
    node.next = reversed;
    reversed = node;
    node = rest;
  }
  return reversed;
}
