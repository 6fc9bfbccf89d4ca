import type { ListNode } from '../linked-lists/list-node.ts';

/**
 * The middle node of a list that ends, the later one if there are two, or
 * null if the list is empty.
 *
 * @time O(n)
 * @space O(1)
 */
export function listMiddle<T>(head: ListNode<T> | null): ListNode<T> | null {
  let slow = head;
  let fast = head;
  while (slow !== null && fast !== null && fast.next !== null) {
    slow = slow.next;
    fast = fast.next.next;
  }
  return slow;
}

/**
 * Whether following the links from `head` goes on forever.
 *
 * @time O(n)
 * @space O(1)
 */
export function listHasCycle<T>(head: ListNode<T> | null): boolean {
  let slow = head;
  let fast = head;
  while (slow !== null && fast !== null && fast.next !== null) {
    slow = slow.next;
    fast = fast.next.next;
    if (slow === fast) return true;
  }
  return false;
}
