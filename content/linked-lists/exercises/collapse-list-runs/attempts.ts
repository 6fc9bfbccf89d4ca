import type { ListNode } from 'stepwise-dsa';

type List = ListNode<number> | null;

export function right(head: List): void {
  for (let node = head; node; node = node.next) {
    while (node.next?.value === node.value) node.next = node.next.next;
  }
}

export function offByOne(head: List): void {
  for (let node = head; node; node = node.next) {
    if (node.next?.value === node.value) node.next = node.next.next;
  }
}

export const constant = (): List => null;
