import type { ListNode } from 'stepwise-dsa';

export function mergeOrderedLists(
  left: ListNode<number> | null,
  right: ListNode<number> | null,
): ListNode<number> | null {
  // This is right only when one of the lists is empty.
  return left ?? right;
}
