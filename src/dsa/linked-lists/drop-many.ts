import type { ListNode } from './list-node.ts';

/**
 * Deletes the unwanted items of an array, in place, one `splice` at a time.
 *
 * @time O(n) best: nothing is unwanted
 * @time O(n²) worst: everything is unwanted
 * @space O(1)
 */
export function dropBySplicing<T>(
  items: T[],
  isUnwanted: (item: T) => boolean,
): void {
  let index = 0;
  while (index < items.length) {
    if (isUnwanted(items[index])) {
      items.splice(index, 1);
    } else {
      index++;
    }
  }
}

/**
 * Unlinks the unwanted items of a list, and returns the head of what is left.
 *
 * @time O(n)
 * @space O(1)
 */
export function dropFromList<T>(
  head: ListNode<T> | null,
  isUnwanted: (item: T) => boolean,
): ListNode<T> | null {
  let kept: ListNode<T> | null = null;
  for (let node = head; node !== null; node = node.next) {
    if (!isUnwanted(node.value)) {
      kept = node;
    } else if (kept === null) {
      head = node.next;
    } else {
      kept.next = node.next;
    }
  }
  return head;
}
