import { unlinkInnerNode } from 'stepwise-dsa';
import { linkedBothWays } from './linked-both-ways.ts';

interface Input {
  wagons: number[];
}

export default function setup({ wagons }: Input) {
  const nodes = linkedBothWays(['none', ...wagons, 'none']);
  const head = nodes[0];
  const tail = nodes[nodes.length - 1];

  function unlinkEveryWagon(): void {
    for (const wagon of nodes.slice(1, -1)) unlinkInnerNode(wagon);
  }

  return { head, tail, unlinkEveryWagon };
}
