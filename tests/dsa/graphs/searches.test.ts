import { describe, expect, test } from 'vitest';
import {
  breadthFirstDistances,
  buildDirectedGraph,
  buildGraph,
  connectedComponents,
  depthFirstByStack,
  depthFirstRecursive,
  fewestEdgesPath,
  findDirectedCycle,
  hasDirectedCycle,
  hasUndirectedCycle,
  iterateBreadthFirst,
  iterateDepthFirst,
  orderToCompute,
  topologicalOrder,
} from 'stepwise-dsa';
import { forAll } from '../../support/properties.ts';
import {
  bothWays,
  chainOf,
  cheapestWalks,
  costsFrom,
  edgeLists,
  stepsOf,
  vertex,
  VERTICES,
} from './random-graphs.ts';

test('breadth-first search finds the true distances, nearest first', () => {
  forAll(edgeLists, vertex, vertex, (edges, start, goal) => {
    const graph = buildDirectedGraph(edges, VERTICES);
    const distances = breadthFirstDistances(graph, start);
    expect(distances).toEqual(costsFrom(edges, start));
    expect([...distances.values()]).toEqual([...distances.values()].sort());
    expect([...iterateBreadthFirst(graph, start)]).toEqual([...distances.keys()]);
    const path = fewestEdgesPath(graph, start, goal);
    if (!distances.has(goal)) return expect(path).toBeNull();
    expect([path[0], path.at(-1), path.length - 1]).toEqual([start, goal, distances.get(goal)]);
    for (const step of stepsOf(path)) expect(edges).toContainEqual(step);
  });
});

test('recursion, stack and iterator reach the right vertices in one order', () => {
  forAll(edgeLists, vertex, (edges, start) => {
    for (const graph of [buildDirectedGraph(edges, VERTICES), buildGraph(edges, VERTICES)]) {
      expect(depthFirstByStack(graph, start)).toEqual(depthFirstRecursive(graph, start));
      expect([...iterateDepthFirst(graph, start)]).toEqual(depthFirstRecursive(graph, start));
    }
    const reached = depthFirstRecursive(buildDirectedGraph(edges, VERTICES), start);
    expect(reached.sort()).toEqual([...costsFrom(edges, start).keys()]);
  });
});

test('the stack marks a vertex when it is popped, not when it is pushed', () => {
  const graph = buildDirectedGraph(['AB', 'AC', 'BC', 'BD'].map((edge) => [...edge]));
  expect(depthFirstByStack(graph, 'A').join('')).toBe('ABCD');
});

test.each([iterateBreadthFirst, iterateDepthFirst])(
  'an iterator reads only what it is asked for',
  (iterate) => {
    const [first] = iterate(new Map([['a', ['missing']]]), 'a');
    expect(first).toBe('a');
    expect(() => iterate(new Map(), 'a').next()).toThrow('no vertex "a"');
  },
);

test('components and cycles of undirected graphs', () => {
  forAll(edgeLists, (edges) => {
    const graph = buildGraph(edges, VERTICES);
    const components = connectedComponents(graph);
    expect(components.flat().sort()).toEqual(VERTICES);
    for (const each of components)
      expect(each.toSorted()).toEqual([...costsFrom(bothWays(edges), each[0]).keys()]);
    const isSpare = ([from, to], index) => costsFrom(bothWays(edges.toSpliced(index, 1)), from).has(to);
    expect(hasUndirectedCycle(graph)).toBe(edges.some(isSpare));
  });
});

test('a directed graph has either a topological order or a cycle', () => {
  forAll(edgeLists, vertex, (edges, target) => {
    const graph = buildDirectedGraph(edges, VERTICES);
    const walks = cheapestWalks(edges);
    const isCyclic = VERTICES.some((name) => walks[name][name] < Infinity);
    const order = topologicalOrder(graph);
    expect([hasDirectedCycle(graph), order === null]).toEqual([isCyclic, isCyclic]);
    if (isCyclic) {
      return expect(() => orderToCompute(graph, target)).toThrow('cycle');
    }
    expect(order.toSorted()).toEqual(VERTICES);
    for (const [from, to] of edges) expect(order.indexOf(from)).toBeLessThan(order.indexOf(to));
  });
});

test('two routes to one vertex are not a directed cycle', () => {
  expect(hasDirectedCycle(buildDirectedGraph(['ab', 'ac', 'bd', 'cd'].map((edge) => [...edge])))).toBe(false);
});

test('the empty graph', () => {
  const empty = new Map();
  expect([connectedComponents(empty), topologicalOrder(empty), hasUndirectedCycle(empty)]).toEqual([
    [],
    [],
    false,
  ]);
  expect(() => fewestEdgesPath(empty, 'a', 'a')).toThrow('no vertex');
});

describe('a chain of 100,000 vertices', () => {
  const graph = buildDirectedGraph(chainOf(100_000));

  test('overflows the recursive search', () => {
    expect(() => depthFirstRecursive(graph, '0')).toThrow('call stack');
  });

  test('is no trouble for the others', () => {
    expect(depthFirstByStack(graph, '0').length).toBe(100_000);
    expect(fewestEdgesPath(graph, '0', '99999').length).toBe(100_000);
    expect(topologicalOrder(graph).at(-1)).toBe('99999');
    expect(findDirectedCycle(graph)).toBeNull();
  });
});
