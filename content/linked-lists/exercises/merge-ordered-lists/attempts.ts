import type { ListNode } from 'stepwise-dsa';

type List = ListNode<number> | null;

export function right(first: List, second: List): List {
  if (!first || !second) return first ?? second;
  if (second.value < first.value) return right(second, first);
  let node = first;
  let other: List = second;
  while (other) {
    if (!node.next || other.value < node.next.value) {
      const rest: List = node.next;
      node.next = other;
      other = rest;
    }
    node = node.next;
  }
  return first;
}

export function offByOne(first: List, second: List): List {
  return right(first, first ? (second?.next ?? null) : second);
}

export const constant = (): List => null;

export function tooBig(first: List, second: List): List {
  if (!first || !second) return first ?? second;
  if (second.value < first.value) return tooBig(second, first);
  first.next = tooBig(first.next, second);
  return first;
}
