import {
  buildDirectedGraph,
  buildGraph,
  connectedComponents,
  hasDirectedCycle,
  iterateBreadthFirst,
  iterateDepthFirst,
  topologicalOrder,
  type GraphEdge,
} from 'stepwise-dsa';

const arrows: GraphEdge[] = [
  ['qty', 'net'],
  ['qty', 'kg'],
  ['net', 'sum'],
  ['net', 'tax'],
  ['tax', 'sum'],
  ['kg', 'fee'],
  ['fee', 'sum'],
  ['day', 'due'],
];
const sheet = buildDirectedGraph(arrows);

for (const search of [iterateDepthFirst, iterateBreadthFirst]) {
  const cells: string[] = [];
  for (const cell of search(sheet, 'qty')) {
    cells.push(cell);
    if (cell === 'kg') break;
  }
  console.log(`${search.name}:`, cells.join(' '));
}

console.log('safe order:', topologicalOrder(sheet)?.join(' '));
console.log('pieces:', connectedComponents(buildGraph(arrows)).length);

const circular = buildDirectedGraph([...arrows, ['sum', 'fee']]);
console.log('cycle once fee uses sum:', hasDirectedCycle(circular));
