import { linkedBothWays } from './linked-both-ways.ts';

interface Input {
  wagons: number[];
  place: number;
}

export default function setup({ wagons, place }: Input) {
  const nodes = linkedBothWays(wagons);
  return { nodes, held: nodes[place] };
}
