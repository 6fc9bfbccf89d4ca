import type { ListNode } from 'stepwise-dsa';

export function reverseList<T>(head: ListNode<T> | null): ListNode<T> | null {
  // Turn each link around as you pass it.
  return head;
}
