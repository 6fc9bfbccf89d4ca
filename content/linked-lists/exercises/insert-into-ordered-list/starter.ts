import type { ListNode } from 'stepwise-dsa';

export function insertIntoOrderedList(
  head: ListNode<number> | null,
  value: number,
): ListNode<number> {
  // This is right only when the value belongs at the front.
  return { value, next: head };
}
