import {
  buildWeightedGraph,
  type GraphEdge,
  type WeightedEdge,
} from 'stepwise-dsa';

interface Input {
  roads: string[];
  start: string;
}

/** Reads a road that is written like `Hub>Inn:2`. */
function parseRoad(text: string): WeightedEdge {
  const [from, to, weight] = text.split(/[>:]/);
  return [from, to, Number(weight)];
}

/** The last road of the best route to each settled place. */
function roadsInto(
  settled: Set<string>,
  cameFrom: Map<string, string>,
): GraphEdge[] {
  return [...cameFrom]
    .filter(([place]) => settled.has(place))
    .map(([place, before]) => [before, place]);
}

export default function setup({ roads, start }: Input) {
  const graph = buildWeightedGraph(roads.map(parseRoad));
  const places = [...graph.keys()];

  function tableOf(costs: Map<string, number>, cameFrom: Map<string, string>) {
    return [
      places.map((place) => costs.get(place) ?? Infinity),
      places.map((place) => cameFrom.get(place)),
    ];
  }

  return {
    graph,
    places,
    roadsInto,
    tableOf,
    firstTable: tableOf(new Map([[start, 0]]), new Map()),
  };
}
