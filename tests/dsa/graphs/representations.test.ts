import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildAdjacencyMatrix,
  buildDirectedGraph,
  buildFriendNodes,
  buildFriendTables,
  buildGraph,
  friendsByEdges,
  friendsByIndex,
  neighborsInEdgeList,
  neighborsInMatrix,
  neighborsOf,
} from 'stepwise-dsa';
import { forAll } from '../../support/properties.ts';
import { bothWays, edgeLists, vertex, VERTICES } from './random-graphs.ts';

const targetsOf = (edges, name) => edges.filter(([from]) => from === name).map(([, to]) => to);

test('edge list, adjacency list and matrix agree on neighbors', () => {
  forAll(edgeLists, vertex, (edges, name) => {
    const expected = targetsOf(bothWays(edges), name);
    expect(neighborsInEdgeList(edges, name)).toEqual(expected);
    expect(neighborsOf(buildGraph(edges, VERTICES), name)).toEqual(expected);
    expect(neighborsOf(buildDirectedGraph(edges, VERTICES), name)).toEqual(targetsOf(edges, name));
    const columns = neighborsInMatrix(buildAdjacencyMatrix(edges, VERTICES), VERTICES.indexOf(name));
    expect(columns.map((column) => VERTICES[column])).toEqual([...new Set(expected)].sort());
  });
});

test('a vertex that edges only enter is still a key, whatever its name', () => {
  expect([...buildDirectedGraph([['constructor', '']])]).toEqual([
    ['constructor', ['']],
    ['', []],
  ]);
});

test('unknown vertices are refused by name', () => {
  expect(() => neighborsOf(buildGraph([]), 'Eid')).toThrow('no vertex "Eid"');
  expect(() => buildAdjacencyMatrix([['a', 'z']], ['a'])).toThrow('a-z');
  expect(() => neighborsInMatrix([], 0)).toThrow('no row 0');
});

const id = fc.integer({ min: -3, max: 3 });
const members = [2, -3, 0, 3, -1, 1, -2].map((each) => [each, `member ${each}`]);
const friendships = fc.uniqueArray(
  fc.tuple(id, id).filter(([a, b]) => a < b),
  { selector: String },
);

test('tables and nodes give the same friends', () => {
  forAll(friendships, id, (pairs, first) => {
    const mine = targetsOf(bothWays(pairs), first);
    const names = mine.map((each) => `member ${each}`).sort();
    const tables = buildFriendTables(members, pairs);
    expect(friendsByIndex(tables, first).sort()).toEqual(names);
    expect(friendsByEdges(buildFriendNodes(members, pairs).get(first)).sort()).toEqual(names);
  });
});

test.each([buildFriendTables, buildFriendNodes])('both models refuse bad ids', (build) => {
  expect(() =>
    build(
      [
        [1, 'a'],
        [1, 'b'],
      ],
      [],
    ),
  ).toThrow('used twice');
  expect(() => build([[1, 'a']], [[1, 2]])).toThrow('unknown id');
});
