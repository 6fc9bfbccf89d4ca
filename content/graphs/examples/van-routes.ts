import { buildWeightedGraph, cheapestPath } from 'stepwise-dsa';

const roads = buildWeightedGraph([
  ['Hub', 'Inn', 2],
  ['Hub', 'Gym', 4], // Road works make this 6. Which routes change?
  ['Inn', 'Gym', 3],
  ['Inn', 'Spa', 9],
  ['Gym', 'Spa', 2],
  ['Gym', 'Zoo', 9],
  ['Spa', 'Zoo', 3],
  ['Dam', 'Zoo', 1],
]);

for (const goal of roads.keys()) {
  const route = cheapestPath(roads, 'Hub', goal);
  if (route === null) {
    console.log(`${goal}: no route`);
  } else {
    console.log(`${goal}: ${route.cost} by ${route.path.join(' > ')}`);
  }
}
