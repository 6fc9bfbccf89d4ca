import {
  breadthFirstDistances,
  buildAdjacencyMatrix,
  buildDirectedGraph,
  buildFriendNodes,
  buildFriendTables,
  buildGraph,
  buildWeightedGraph,
  cheapestPath,
  connectedComponents,
  depthFirstByStack,
  depthFirstRecursive,
  dijkstraByHeap,
  dijkstraByScanning,
  fewestEdgesPath,
  friendsByEdges,
  friendsByIndex,
  hasDirectedCycle,
  hasUndirectedCycle,
  iterateBreadthFirst,
  iterateDepthFirst,
  joinGraphNodes,
  mutualFriendIds,
  neighborsInEdgeList,
  neighborsInMatrix,
  neighborsOf,
  rejectNegativeWeights,
  suggestFriend,
  topologicalOrder,
  tracePathTo,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const names = (n) => upTo(n).map(String);
const chain = (n) => upTo(n - 1).map((index) => [`${index}`, `${index + 1}`]);
const star = (n) => upTo(n - 1).map((index) => ['0', `${index + 1}`]);
const everyPair = (n) => upTo(n).flatMap((to) => upTo(to).map((from) => [`${from}`, `${to}`]));
/** Each new entry is the cheapest so far, so it climbs the whole heap. */
const weightedStar = (n) => buildWeightedGraph(star(n).map((edge, index) => [...edge, n - index]));
const members = (n) => upTo(n).map((id) => [id, `member ${id}`]);
const friendsOfFirst = (n) => upTo(n - 1).map((id) => [0, id + 1]);

const sparse = (prepare, largest?) => ({
  worst: { prepare, sizes: (n) => ({ V: n, E: n, m: n }), largest },
});
const dense = (prepare) => ({
  worst: { prepare, sizes: (n) => ({ V: n, E: (n * (n - 1)) / 2 }), largest: 128 },
});
const onChain = (search, ...args) => sparse((n) => search.bind(null, buildGraph(chain(n)), ...args), 1024);
const onDirectedChain = (search, ...args) =>
  sparse((n) => search.bind(null, buildDirectedGraph(chain(n)), ...args));
const drained = (iterate) => (graph) => [...iterate(graph, '0')];

export default {
  buildGraph: sparse((n) => buildGraph.bind(null, chain(n))),
  buildDirectedGraph: sparse((n) => buildDirectedGraph.bind(null, chain(n))),
  buildWeightedGraph: sparse((n) =>
    buildWeightedGraph.bind(
      null,
      chain(n).map((edge) => [...edge, 1]),
    ),
  ),
  buildAdjacencyMatrix: sparse((n) => buildAdjacencyMatrix.bind(null, chain(n), names(n)), 512),
  neighborsOf: onChain(neighborsOf, '0'),
  neighborsInEdgeList: sparse((n) => neighborsInEdgeList.bind(null, star(n), '0')),
  neighborsInMatrix: sparse(
    (n) => neighborsInMatrix.bind(null, buildAdjacencyMatrix(star(n), names(n)), 0),
    512,
  ),
  joinGraphNodes: sparse((n) => {
    const nodes = buildFriendNodes(members(n), friendsOfFirst(n));
    return joinGraphNodes.bind(null, nodes.get(0), { value: 'new', neighbors: [] });
  }),
  breadthFirstDistances: onChain(breadthFirstDistances, '0'),
  fewestEdgesPath: onChain(fewestEdgesPath, '0', 'absent'),
  tracePathTo: sparse((n) => tracePathTo.bind(null, new Map(chain(n)), '0')),
  depthFirstRecursive: onChain(depthFirstRecursive, '0'),
  depthFirstByStack: dense((n) => depthFirstByStack.bind(null, buildGraph(everyPair(n)), '0')),
  iterateDepthFirst: onChain(drained(iterateDepthFirst)),
  iterateBreadthFirst: onChain(drained(iterateBreadthFirst)),
  connectedComponents: onChain(connectedComponents),
  hasUndirectedCycle: onChain(hasUndirectedCycle),
  topologicalOrder: onDirectedChain(topologicalOrder),
  hasDirectedCycle: onDirectedChain(hasDirectedCycle),
  rejectNegativeWeights: sparse((n) => rejectNegativeWeights.bind(null, weightedStar(n))),
  dijkstraByScanning: sparse((n) => dijkstraByScanning.bind(null, weightedStar(n), '0')),
  dijkstraByHeap: sparse((n) => dijkstraByHeap.bind(null, weightedStar(n), '0')),
  cheapestPath: sparse((n) => cheapestPath.bind(null, weightedStar(n), '0', '1')),
  buildFriendTables: {
    worst: (n, random) =>
      buildFriendTables.bind(null, random.shuffled(members(n)), random.shuffled(friendsOfFirst(n))),
  },
  friendsByIndex: sparse((n) =>
    friendsByIndex.bind(null, buildFriendTables(members(n), friendsOfFirst(n)), 0),
  ),
  buildFriendNodes: sparse((n) => buildFriendNodes.bind(null, members(n), friendsOfFirst(n))),
  friendsByEdges: sparse((n) =>
    friendsByEdges.bind(null, buildFriendNodes(members(n), friendsOfFirst(n)).get(0)),
  ),
  mutualFriendIds: sparse((n) => {
    const memberIds = [...new Array(n).fill(-2), ...new Array(n).fill(-1)];
    return mutualFriendIds.bind(null, memberIds, [...upTo(n), ...upTo(n)], -2, -1);
  }),
  suggestFriend: sparse((n) => {
    const edges = names(n).flatMap((friend) => [
      ['me', friend],
      ...names(n - 1).map((other) => [friend, `${friend} ${other}`]),
    ]);
    return suggestFriend.bind(null, buildGraph(edges), 'me');
  }, 128),
} satisfies CostInputs;
