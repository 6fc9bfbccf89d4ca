import type { ListNode } from 'stepwise-dsa';

export function collapseListRuns(head: ListNode<number> | null): void {
  // Make each link skip the repeats that follow its node.
}
