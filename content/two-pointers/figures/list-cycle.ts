import { listFrom, type ListNode } from 'stepwise-dsa';

interface Input {
  stops: string[];
  /** The index that the last node links to. If there is no such node, the list ends. */
  backTo: number;
}

export default function setup({ stops, backTo }: Input) {
  const head = listFrom(stops);
  const nodes: ListNode<string>[] = [];
  for (let node = head; node !== null; node = node.next) nodes.push(node);
  nodes[nodes.length - 1].next = nodes[backTo] ?? null;
  return { head, nodes };
}
