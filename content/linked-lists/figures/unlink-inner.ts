import type { DoubleNode } from 'stepwise-dsa';

interface Input {
  wagons: number[];
  place: number;
}

export default function setup({ wagons, place }: Input) {
  const nodes = wagons.map((value): DoubleNode<number> => ({
    value,
    previous: null,
    next: null,
  }));
  for (const [index, node] of nodes.entries()) {
    node.previous = nodes[index - 1] ?? null;
    node.next = nodes[index + 1] ?? null;
  }

  return { nodes, held: nodes[place] };
}
