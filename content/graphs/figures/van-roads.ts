import { buildWeightedGraph, dijkstraByScanning } from 'stepwise-dsa';

export default function setup() {
  const roads = buildWeightedGraph([
    ['Hub', 'Inn', 2],
    ['Hub', 'Gym', 4],
    ['Inn', 'Gym', 3],
    ['Inn', 'Spa', 9],
    ['Gym', 'Spa', 2],
    ['Gym', 'Zoo', 9],
    ['Spa', 'Zoo', 3],
    ['Dam', 'Zoo', 1],
  ]);
  const { costs, cameFrom } = dijkstraByScanning(roads, 'Hub');
  return { roads, places: [...roads.keys()], costs, cameFrom };
}
