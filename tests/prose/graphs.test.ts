import {
  breadthFirstDistances,
  buildDirectedGraph,
  buildGraph,
  buildWeightedGraph,
  cheapestPath,
  connectedComponents,
  depthFirstByStack,
  depthFirstRecursive,
  fewestEdgesPath,
  hasUndirectedCycle,
  iterateBreadthFirst,
  topologicalOrder,
  tracePathTo,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { altered, distinct, pageOf } from '../support/prose.ts';
import { ascending, range } from '../support/properties.ts';

const edgesOf = (texts) => texts.map((text) => text.split(/[->]/));

describe('storing a graph', () => {
  const { figure, example } = pageOf('graphs/representations');

  test('an edge list is read whole, for one of five islands', () => {
    const { input, counts } = figure('scan-edge-list');
    expect([...buildGraph(edgesOf(input.ferries)).keys()]).toEqual(['Arn', 'Bru', 'Cay', 'Dun', 'Eid']);
    expect(counts['pairs read']).toBe(input.ferries.length);
  });

  test('an adjacency list holds 2E entries', () => {
    const { input, counts } = figure('build-adjacency');
    expect(counts.entries).toBe(2 * input.ferries.length);
  });

  test('a row of the matrix costs V steps', () => {
    const { counts, last } = figure('matrix-row');
    expect(counts['cells read']).toBe(last('islands').length);
  });

  test('a vertex that no arrow leaves still counts', () => {
    expect(buildDirectedGraph(edgesOf(['Arn>Cay', 'Bru>Cay', 'Cay>Dun'])).size).toBe(4);
  });

  test('the four forms still agree with a ferry from Eid to Cay', async () => {
    const edits = [["['Dun', 'Eid'],", "['Dun', 'Eid'], ['Eid', 'Cay'],"]];
    const answers = (await example('four-forms', { edits })).map((line) => line.split(': ')[1]);
    expect(distinct(answers)).toEqual(["[ 'Arn', 'Bru', 'Dun', 'Eid' ]"]);
  });
});

describe('breadth-first search', () => {
  const { figure, stepsIn } = pageOf('graphs/breadth-first');
  const edges = edgesOf(figure('breadth-first').input.pairs);
  const graph = buildGraph(edges);
  const distances = breadthFirstDistances(graph, 'Ana');

  test('the graph has seven people and eight friendships', () => {
    expect([graph.size, edges.length]).toEqual([7, 8]);
  });

  test('going to the first new friend reaches Gus along four edges', () => {
    expect(depthFirstRecursive(graph, 'Ana').slice(1, 5)).toEqual(['Ben', 'Cal', 'Eve', 'Gus']);
  });

  test('Eve names Gus first, and Flo later', () => {
    expect([...distances.keys()].filter((each) => graph.get('Gus').includes(each))).toEqual(['Eve', 'Flo']);
  });

  test('Ben would give Cal a distance of 2', () => {
    expect(distances.get('Ben') + 1).toBe(2);
  });

  test('Ana and Cal are at distance 2 from Dev', () => {
    const fromDev = breadthFirstDistances(graph, 'Dev');
    expect([fromDev.get('Ana'), fromDev.get('Cal')]).toEqual([2, 2]);
  });

  test('an edge between Eve and Flo makes a tie, which the way through Ben wins', () => {
    expect(distances.get('Eve') + 1).toBe(distances.get('Flo'));
    expect(fewestEdgesPath(buildGraph([...edges, ['Eve', 'Flo']]), 'Ana', 'Flo')[1]).toBe('Ben');
  });

  test('doubling n doubles the steps with a map, and nearly quadruples them with an array', async () => {
    const { withMap, withArray } = await stepsIn('remembering');
    expect(withMap[512] / withMap[256]).toBeCloseTo(2, 1);
    expect(withArray[512] / withArray[256]).toSatisfy((factor) => factor > 3.5 && factor < 4);
  });
});

describe('depth-first search', () => {
  const { figure } = pageOf('graphs/depth-first');
  const { arrows } = figure('depth-first').input;
  const sheet = buildDirectedGraph(edgesOf(arrows));
  const { links } = figure('spare-edges').input;

  test('both searches visit sum before tax', () => {
    expect([...iterateBreadthFirst(sheet, 'qty')]).toEqual(['qty', 'net', 'kg', 'sum', 'tax', 'fee']);
    const visits = depthFirstRecursive(sheet, 'qty');
    expect(visits.indexOf('sum')).toBeLessThan(visits.indexOf('tax'));
  });

  test('the calls return from sum back to qty', () => {
    expect(topologicalOrder(sheet).toReversed()).toEqual(['sum', 'tax', 'net', 'fee', 'kg', 'qty']);
  });

  test('the search meets sum three times', () => {
    expect([...sheet.values()].flat().filter((cell) => cell === 'sum')).toHaveLength(3);
  });

  test('with the arrow from net to tax first, sum is pushed twice and one copy is dropped', () => {
    const reordered = ['net>tax', ...arrows.filter((arrow) => arrow !== 'net>tax')];
    const { watch, last } = figure('depth-first-stack', { arrows: reordered });
    const sumsIn = (cells) => cells.filter((cell) => cell === 'sum').length;
    const [pushed, popped, visited] = [watch('neighbor'), watch('vertex'), last('result')].map(sumsIn);
    expect({ pushed, popped, visited }).toEqual({ pushed: 2, popped: 2, visited: 1 });
  });

  test('the recursion visits the graph of the question in the order ABCD', () => {
    const graph = buildDirectedGraph(edgesOf(['A>B', 'A>C', 'B>C', 'B>D']));
    expect(depthFirstRecursive(graph, 'A').join('')).toBe('ABCD');
  });

  test('a column of 100,000 cells overflows the call stack, but not a stack of our own', () => {
    const column = buildDirectedGraph(range(99_999).map((row) => [`${row}`, `${row + 1}`]));
    expect(() => depthFirstRecursive(column, '0')).toThrow(RangeError);
    expect(depthFirstByStack(column, '0')).toHaveLength(100_000);
  });

  test('the sheet has 8 cells and 8 edges, in 2 pieces', () => {
    const graph = buildGraph(edgesOf(links));
    expect([graph.size, links.length, connectedComponents(graph).length]).toEqual([8, 8, 2]);
  });

  test('removing net-tax and kg-fee leaves no cycle', () => {
    const thinned = links.filter((link) => link !== 'net-tax' && link !== 'kg-fee');
    expect(hasUndirectedCycle(buildGraph(edgesOf(links)))).toBe(true);
    expect(hasUndirectedCycle(buildGraph(edgesOf(thinned)))).toBe(false);
  });
});

describe("Dijkstra's algorithm", () => {
  const { figure, propsOf, stepsIn } = pageOf('graphs/dijkstra');
  const { input, watch, last } = figure('dijkstra');
  const roads = input.roads.map((road) => road.split(/[>:]/)).map(([from, to, cost]) => [from, to, +cost]);
  const graph = buildWeightedGraph(roads);
  const weightsAlong = (path, map = graph) =>
    path.slice(1).map((place, index) => map.get(path[index]).find(({ to }) => to === place).weight);

  test('the fewest roads lead through the Gym, for 4 + 9', () => {
    const fewest = fewestEdgesPath(buildDirectedGraph(roads), 'Hub', 'Zoo');
    expect(fewest).toEqual(['Hub', 'Gym', 'Zoo']);
    expect(weightsAlong(fewest)).toEqual([4, 9]);
  });

  test('the cheapest road out of each place leads through three, for 2 + 3 + 2 + 3', () => {
    const greedy = ['Hub'];
    while (greedy.at(-1) !== 'Zoo')
      greedy.push(graph.get(greedy.at(-1)).toSorted((a, b) => a.weight - b.weight)[0].to);
    expect(greedy).toEqual(['Hub', 'Inn', 'Gym', 'Spa', 'Zoo']);
    expect(weightsAlong(greedy)).toEqual([2, 3, 2, 3]);
  });

  test('the best route neither starts with the cheapest road nor has the fewest', () => {
    expect(cheapestPath(graph, 'Hub', 'Zoo').path).toEqual(['Hub', 'Gym', 'Spa', 'Zoo']);
  });

  test.each([
    ['Inn', [2]],
    ['Gym', [4]],
    ['Spa', [11, 6]],
    ['Zoo', [13, 9]],
  ])('the %s is priced at %j', (place, offers) => {
    expect(distinct(watch(`costs.get('${place}')`))).toEqual(offers);
  });

  test('with the shortcut, the Spa costs 3 and the Gym 4', () => {
    const costs = figure('dijkstra', propsOf('next-settled').input).last('result.costs');
    expect([costs.get('Spa'), costs.get('Gym')]).toEqual([3, 4]);
  });

  test('the notes give a path of only the Dam, which has no route', () => {
    expect(tracePathTo(last('result.cameFrom'), 'Dam')).toEqual(['Dam']);
    expect(cheapestPath(graph, 'Hub', 'Dam')).toBeNull();
  });

  test('the heap wins by more at every doubling', async () => {
    const { dijkstraByScanning, dijkstraByHeap } = await stepsIn('scan-or-heap');
    const leads = Object.keys(dijkstraByScanning).map((n) => dijkstraByScanning[n] / dijkstraByHeap[n]);
    expect(leads).toEqual(ascending(leads));
  });

  test('without its check, the search misses the route over the Dam that costs 4', () => {
    const hills = new Map(figure('negative-weight').last('[...graph]'));
    expect(weightsAlong(['Hub', 'Inn'], hills)).toEqual([2]);
    expect(weightsAlong(['Hub', 'Dam', 'Inn', 'Zoo'], hills)).toEqual([6, -5, 3]);
    const unchecked = altered('dijkstraByScanning', 'rejectNegativeWeights(graph);', '');
    expect(unchecked(hills, 'Hub').costs.get('Zoo')).toBeGreaterThan(4);
  });
});

describe('graph databases', () => {
  const { figure, example, stepsIn } = pageOf('graphs/graph-databases');

  test('Mia has three friends among seven members, and one edge leads to each', () => {
    const { last } = figure('friends-by-index');
    expect(last('result')).toHaveLength(3);
    expect(last('people.ids')).toHaveLength(7);
    expect(figure('friends-by-edges').counts['edges followed']).toBe(3);
  });

  test("the search reads Noa's row three times", () => {
    const probed = figure('friends-by-index').watch('items === people.ids && people.names[middle]');
    expect(probed.filter((name) => name === 'Noa')).toHaveLength(3);
  });

  test('the tables list a new friend in order of id, and the nodes list her last', async () => {
    const lines = await example('two-databases', { edits: [['[47, 58],', '[47, 58], [23, 30],']] });
    expect(lines.map((line) => line.match(/[A-Z]\w+/g).join(' '))).toEqual([
      'Ito Noa Oz Pia',
      'Ito Oz Pia Noa',
    ]);
  });

  test('as the site grows, the links stay flat and the tables climb like a logarithm', async () => {
    const { throughTables, alongEdges } = await stepsIn('site-grows');
    expect(distinct(Object.values(alongEdges))).toHaveLength(1);
    expect(throughTables[1024] - throughTables[512]).toBe(throughTables[512] - throughTables[256]);
  });
});
