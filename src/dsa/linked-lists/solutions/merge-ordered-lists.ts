import type { ListNode } from '../list-node.ts';

/**
 * Relinks the nodes of two separate ordered lists into one, and returns its
 * head. Ties take from the left.
 *
 * @time O(n) worst: the n values alternate between the lists
 * @space O(1)
 */
export function mergeOrderedLists(
  left: ListNode<number> | null,
  right: ListNode<number> | null,
): ListNode<number> | null {
  const sentinel: ListNode<number> = { value: 0, next: null };
  let tail = sentinel;
  while (left !== null && right !== null) {
    if (left.value <= right.value) {
      tail.next = left;
      left = left.next;
    } else {
      tail.next = right;
      right = right.next;
    }
    tail = tail.next;
  }
  tail.next = left ?? right;
  return sentinel.next;
}
