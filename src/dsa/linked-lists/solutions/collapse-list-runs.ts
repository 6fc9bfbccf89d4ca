import type { ListNode } from '../list-node.ts';

/**
 * Unlinks every node whose value equals the one before it. The first node
 * always stays, so the head does not change.
 *
 * @time O(n)
 * @space O(1)
 */
export function collapseListRuns(head: ListNode<number> | null): void {
  let node = head;
  while (node !== null && node.next !== null) {
    if (node.next.value === node.value) {
      node.next = node.next.next;
    } else {
      node = node.next;
    }
  }
}
