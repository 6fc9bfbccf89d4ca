import {
  buildAdjacencyMatrix,
  buildGraph,
  joinGraphNodes,
  neighborsInEdgeList,
  neighborsInMatrix,
  neighborsOf,
  type GraphEdge,
  type GraphNode,
} from 'stepwise-dsa';

const islands = ['Arn', 'Bru', 'Cay', 'Dun', 'Eid'];
const ferries: GraphEdge[] = [
  ['Arn', 'Bru'],
  ['Arn', 'Cay'],
  ['Bru', 'Cay'],
  ['Cay', 'Dun'],
  ['Dun', 'Eid'],
];
const cay = islands.indexOf('Cay');

console.log('edge list:', neighborsInEdgeList(ferries, 'Cay'));

const graph = buildGraph(ferries);
console.log('adjacency list:', neighborsOf(graph, 'Cay'));

const matrix = buildAdjacencyMatrix(ferries, islands);
const columns = neighborsInMatrix(matrix, cay);
console.log(
  'matrix:',
  columns.map((column) => islands[column]),
);

const nodes: GraphNode<string>[] = [];
for (const value of islands) nodes.push({ value, neighbors: [] });
for (const [from, to] of ferries) {
  joinGraphNodes(nodes[islands.indexOf(from)], nodes[islands.indexOf(to)]);
}
console.log(
  'nodes:',
  nodes[cay].neighbors.map((node) => node.value),
);
