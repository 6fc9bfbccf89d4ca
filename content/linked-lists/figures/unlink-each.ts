import { listFrom, type ListNode } from 'stepwise-dsa';

interface Input {
  readings: number[];
}

export default function setup({ readings }: Input) {
  const head = listFrom(readings);
  const isJunk = (reading: number) => reading < 0;

  // The picture keeps showing a node after the list has let go of it.
  const nodes: ListNode<number>[] = [];
  for (let node = head; node !== null; node = node.next) nodes.push(node);

  const junkBefore = (node: ListNode<number>) =>
    nodes.slice(0, nodes.indexOf(node)).filter(({ value }) => isJunk(value));

  return { head, isJunk, nodes, junkBefore };
}
