import type { ListNode } from 'stepwise-dsa';

type List = ListNode<number> | null;

export function right(head: List, value: number): List {
  if (head === null || value < head.value) return { value, next: head };
  return { value: head.value, next: right(head.next, value) };
}

export function offByOne(head: List, value: number): List {
  if (head === null || value < head.value) return { value, next: head };
  let node = head;
  while (node.next !== null && node.value < value) node = node.next;
  node.next = { value, next: node.next };
  return head;
}

export const constant = (): List => null;
