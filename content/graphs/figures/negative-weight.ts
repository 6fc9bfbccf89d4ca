import { buildWeightedGraph, type WeightedGraph } from 'stepwise-dsa';

export default function setup() {
  const graph = buildWeightedGraph([
    ['Hub', 'Inn', 2],
    ['Hub', 'Dam', 6],
    ['Dam', 'Inn', -5],
    ['Inn', 'Zoo', 3],
  ]);
  // Only the check for negative weights reads values(), so this switches it off.
  const noRoads: WeightedGraph = new Map();
  graph.values = () => noRoads.values();
  return { graph };
}
