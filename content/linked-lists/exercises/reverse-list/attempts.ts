import type { ListNode } from 'stepwise-dsa';

type List = ListNode<unknown> | null;

export function right(head: List): List {
  let front = head;
  while (head?.next) {
    const moved = head.next;
    head.next = moved.next;
    moved.next = front;
    front = moved;
  }
  return front;
}

export const offByOne = (head: List): List => right(head?.next ?? head);

export const constant = (): List => null;

export function tooBig(head: List): List {
  const nodes = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  for (let at = 0; at < nodes.length; at++) {
    nodes[at].next = nodes[at - 1] ?? null;
  }
  return nodes.at(-1) ?? null;
}
