import type { ListNode } from '../list-node.ts';

/**
 * Links a new node for `value` into an ordered list, and returns the head.
 *
 * @time O(n) worst: the value belongs at the end
 * @space O(1)
 */
export function insertIntoOrderedList(
  head: ListNode<number> | null,
  value: number,
): ListNode<number> {
  if (head === null || value <= head.value) return { value, next: head };
  let before = head;
  while (before.next !== null && before.next.value < value) {
    before = before.next;
  }
  before.next = { value, next: before.next };
  return head;
}
