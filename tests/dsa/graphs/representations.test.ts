import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildAdjacencyMatrix,
  buildDirectedGraph,
  buildFriendNodes,
  buildFriendTables,
  buildGraph,
  findTerminus,
  friendsByEdges,
  friendsByIndex,
  mutualFriendIds,
  neighborsInEdgeList,
  neighborsInMatrix,
  neighborsOf,
  reverseGraph,
  suggestFriend,
} from '../../../src/dsa/index.ts';
import { forAll, range } from '../../support/properties.ts';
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

test('reverseGraph turns every edge around', () => {
  forAll(edgeLists, vertex, (edges, name) => {
    const sources = edges.filter(([, to]) => to === name).map(([from]) => from);
    expect(reverseGraph(buildDirectedGraph(edges, VERTICES)).get(name)).toEqual(sources.sort());
  });
});

test('findTerminus is right on every matrix of up to four vertices', () => {
  for (const size of range(5)) {
    for (const bits of range(2 ** (size * (size - 1)))) {
      let place = 0;
      const matrix = range(size).map((row) =>
        range(size).map((column) => (row === column ? 0 : (bits >> place++) & 1)),
      );
      const isTerminus = (row, index) =>
        !row.includes(1) && matrix.every((other) => other === row || other[index]);
      expect(findTerminus(matrix)).toBe(matrix.findIndex(isTerminus));
    }
  }
});

const id = fc.integer({ min: -3, max: 3 });
const members = [2, -3, 0, 3, -1, 1, -2].map((each) => [each, `member ${each}`]);
const friendships = fc.uniqueArray(
  fc.tuple(id, id).filter(([a, b]) => a < b),
  { selector: String },
);

test('tables and nodes give the same friends', () => {
  forAll(friendships, id, id, (pairs, first, second) => {
    const [mine, theirs] = [first, second].map((each) => targetsOf(bothWays(pairs), each));
    const names = mine.map((each) => `member ${each}`).sort();
    const tables = buildFriendTables(members, pairs);
    expect(friendsByIndex(tables, first).sort()).toEqual(names);
    expect(friendsByEdges(buildFriendNodes(members, pairs).get(first)).sort()).toEqual(names);
    const { memberIds, friendIds } = tables.friendships;
    expect(mutualFriendIds(memberIds, friendIds, first, second)).toEqual(
      mine.filter((each) => theirs.includes(each)).sort((a, b) => a - b),
    );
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

test('suggestFriend picks a stranger with the most shared friends', () => {
  forAll(friendships, id, (pairs, member) => {
    const graph = buildGraph(
      pairs.map((pair) => pair.map(String)),
      [`${member}`],
    );
    const mine = graph.get(`${member}`);
    const strangers = [...graph.keys()].filter((each) => each !== `${member}` && !mine.includes(each));
    const shared = (other) => graph.get(other).filter((each) => mine.includes(each)).length;
    const most = Math.max(0, ...strangers.map(shared));
    const best = most === 0 ? [null] : strangers.filter((each) => shared(each) === most);
    expect(best).toContain(suggestFriend(graph, `${member}`));
  });
});
