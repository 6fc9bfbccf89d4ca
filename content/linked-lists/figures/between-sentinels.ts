import { unlinkInnerNode, type DoubleNode } from 'stepwise-dsa';

interface Input {
  wagons: number[];
}

export default function setup({ wagons }: Input) {
  const values = ['none', ...wagons, 'none'];
  const nodes = values.map((value): DoubleNode<number | string> => ({
    value,
    previous: null,
    next: null,
  }));
  for (const [index, node] of nodes.entries()) {
    node.previous = nodes[index - 1] ?? null;
    node.next = nodes[index + 1] ?? null;
  }
  const head = nodes[0];
  const tail = nodes[nodes.length - 1];

  function unlinkEveryWagon(): void {
    for (const wagon of nodes.slice(1, -1)) unlinkInnerNode(wagon);
  }

  return { head, tail, unlinkEveryWagon };
}
