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
import { expect, test } from 'vitest';
import { altered, distinct, listed, pageOf, quoted, word } from '../support/prose.ts';
import { ascending, range, sum } from '../support/properties.ts';

const edgesOf = (texts) => texts.map((text) => text.split(/[->]/));
const entriesOf = (graph) => [...graph.values()].flat();

test('storing a graph', async () => {
  const { says, figure, example, propsOf } = pageOf('graphs/representations');
  const { input, counts } = figure('scan-edge-list');
  const graph = buildGraph(edgesOf(input.ferries));
  says(
    `${word(graph.size)} islands, ${listed([...graph.keys()])}, are served by ${word(input.ferries.length)}`,
  );
  says(`Cay has degree ${graph.get('Cay').length} and Eid has degree ${graph.get('Eid').length}`);
  expect(counts['pairs read']).toBe(input.ferries.length);
  says(`V lists holding ${figure('build-adjacency').counts.entries / input.ferries.length}E entries`);
  expect(figure('matrix-row').counts['cells read']).toBe(graph.size);

  const arrows = propsOf('one-way-lists')
    .code.match(/\w+', '\w+/g)
    .map((pair) => pair.split("', '"));
  says(`There are ${word(buildDirectedGraph(arrows).size)} vertices`);
  says(`${word(arrows.filter((arrow) => arrow.includes('Cay')).length)} arrows touch Cay`);

  const edits = [["['Dun', 'Eid'],", "['Dun', 'Eid'], ['Eid', 'Cay'],"]];
  const answers = (await example('four-forms', { edits })).map((line) => line.split(': ')[1]);
  expect(distinct(answers)).toEqual(["[ 'Arn', 'Bru', 'Dun', 'Eid' ]"]);
});

test('breadth-first search', async () => {
  const { says, figure, stepsIn } = pageOf('graphs/breadth-first');
  const { input, counts } = figure('breadth-first');
  const edges = edgesOf(input.pairs);
  const graph = buildGraph(edges);
  const deep = depthFirstRecursive(graph, 'Ana');
  const wandering = deep.slice(1, deep.indexOf('Gus') + 1);
  says(`takes her to ${listed(wandering)}, along ${word(wandering.length)} edges`);

  const distances = breadthFirstDistances(graph, 'Ana');
  says(`Gus is ${word(distances.get('Gus'))} from Ana`);
  says(`A distance of ${distances.get('Gus')} does not tell`);
  const [first, later] = [...distances.keys()].filter((each) => graph.get('Gus').includes(each));
  says(`${first} names him first. ${later} names him later`);
  says(`add him again with a distance of ${distances.get('Ben') + 1}`);
  const fromDev = breadthFirstDistances(graph, 'Dev');
  says(`${listed(['Ana', 'Cal'].filter((each) => fromDev.get(each) === 2))} were found more recently`);

  const toFlo = fewestEdgesPath(graph, 'Ana', 'Flo');
  says(`Flo is ${word(toFlo.length - 1)} edges away, through ${listed(toFlo.slice(1, -1))}`);
  expect(distances.get('Eve') + 1, 'an edge from Eve makes a tie').toBe(distances.get('Flo'));
  says(
    `the way through ${fewestEdgesPath(buildGraph([...edges, ['Eve', 'Flo']]), 'Ana', 'Flo')[1]} still wins`,
  );

  says(`${word(graph.size)} people and ${word(edges.length)} friendships`);
  says(`${counts['people asked']} outer turns and ${entriesOf(graph).length} inner ones`);
  const { withMap, withArray } = await stepsIn('remembering');
  expect(withMap[512] / withMap[256]).toBeCloseTo(2, 1);
  expect(withArray[512] / withArray[256]).toSatisfy((factor) => factor > 3.5 && factor < 4);
});

test('depth-first search', async () => {
  const { says, figure, example } = pageOf('graphs/depth-first');
  const { arrows } = figure('depth-first').input;
  const sheet = buildDirectedGraph(edgesOf(arrows));
  says(`would give ${[...iterateBreadthFirst(sheet, 'qty')].map(quoted).join(', ')}`);
  const visits = depthFirstRecursive(sheet, 'qty');
  expect(visits.indexOf('sum')).toBeLessThan(visits.indexOf('tax'));
  says(`*returned*: ${topologicalOrder(sheet).toReversed().map(quoted).join(', ')}`);
  says(`meets \`sum\` ${word(entriesOf(sheet).filter((cell) => cell === 'sum').length)} times`);

  const reordered = ['net>tax', ...arrows.filter((arrow) => arrow !== 'net>tax')];
  const captions = figure('depth-first-stack', { arrows: reordered }).frames.map(({ caption }) => caption);
  expect(captions.filter((caption) => caption.startsWith('sum is pushed'))).toHaveLength(2);
  expect(captions.filter((caption) => caption.includes('dropped'))).toHaveLength(1);
  const small = buildDirectedGraph(edgesOf(['A>B', 'A>C', 'B>C', 'B>D']));
  says(`in the order ${depthFirstRecursive(small, 'A').join('')}`);

  const column = buildDirectedGraph(range(99_999).map((row) => [`${row}`, `${row + 1}`]));
  expect(() => depthFirstRecursive(column, '0')).toThrow(RangeError);
  expect(depthFirstByStack(column, '0')).toHaveLength(100_000);

  const { links } = figure('spare-edges').input;
  const graph = buildGraph(edgesOf(links));
  const pieces = connectedComponents(graph).length;
  says(`our ${graph.size} separate cells down to ${pieces} pieces takes ${graph.size - pieces} edges`);
  says(`has ${links.length} edges, so the other ${links.length - graph.size + pieces} close cycles`);
  const thinned = buildGraph(edgesOf(links.filter((link) => link !== 'net-tax' && link !== 'kg-fee')));
  expect([graph, thinned].map(hasUndirectedCycle)).toEqual([true, false]);

  const [byDepth, byBreadth] = (await example('recalculate')).map((line) => line.split(' ').length - 1);
  says(`needs ${word(byBreadth)} cells and depth-first search ${word(byDepth)}`);
});

test("Dijkstra's algorithm", async () => {
  const { says, figure, propsOf, stepsIn } = pageOf('graphs/dijkstra');
  const { input, watch } = figure('dijkstra');
  const roads = input.roads.map((road) => road.split(/[>:]/)).map(([from, to, cost]) => [from, to, +cost]);
  const graph = buildWeightedGraph(roads);
  const priced = (path) => {
    const costs = path.slice(1).map((place, at) => graph.get(path[at]).find(({ to }) => to === place).weight);
    return `${costs.join(' + ')} = ${sum(costs)}`;
  };
  const fewest = fewestEdgesPath(buildDirectedGraph(roads), 'Hub', 'Zoo');
  says(`through the ${fewest[1]}, which costs ${priced(fewest)}`);
  const greedy = ['Hub'];
  while (greedy.at(-1) !== 'Zoo')
    greedy.push(graph.get(greedy.at(-1)).toSorted((a, b) => a.weight - b.weight)[0].to);
  says(`${listed(greedy.slice(1, -1).map((place) => `the ${place}`))}, for ${priced(greedy)}`);
  const best = cheapestPath(graph, 'Hub', 'Zoo').path;
  expect([best[1] === greedy[1], best.length === fewest.length]).toEqual([false, false]);

  const offers = (place) => distinct(watch(`costs.get('${place}')`));
  says(`the Inn costs ${offers('Inn')} and the Gym costs ${offers('Gym')}`);
  says(
    `priced at ${offers('Spa').join(' and then at ')}, and the Zoo at ${offers('Zoo').join(' and then at ')}`,
  );
  says(`offers the Gym at ${offers('Gym')[0]} and the Spa at ${offers('Spa')[0]}`);
  const shortcut = figure('dijkstra', propsOf('next-settled').input).watch('result.costs').at(-1);
  says(`The Spa costs ${shortcut.get('Spa')} and the Gym ${shortcut.get('Gym')}`);
  expect(tracePathTo(watch('result.cameFrom').at(-1), 'Dam')).toEqual(['Dam']);
  expect(cheapestPath(graph, 'Hub', 'Dam')).toBeNull();

  const { dijkstraByScanning, dijkstraByHeap } = await stepsIn('scan-or-heap');
  const leads = Object.keys(dijkstraByScanning).map((n) => dijkstraByScanning[n] / dijkstraByHeap[n]);
  expect(leads).toEqual(ascending(leads));

  const hills = [...propsOf('negative-weight').setup.matchAll(/'(\w+)', '(\w+)', (-?\d+)/g)];
  const [direct, up, down, last] = hills.map((road) => Number(road[3]));
  says(`costs ${up} − ${-down} + ${last} = ${up + down + last}`);
  const unchecked = altered('dijkstraByScanning', 'rejectNegativeWeights(graph);', '');
  const { costs } = unchecked(
    buildWeightedGraph(hills.map(([, from, to, cost]) => [from, to, +cost])),
    'Hub',
  );
  expect(costs.get('Zoo')).toBeGreaterThan(up + down + last);
  says(`The direct road goes from ${direct} to ${direct - down}`);
  says(`two roads and goes from ${up + down} to ${up - down}`);
});

test('graph databases', async () => {
  const { says, figure, example, stepsIn } = pageOf('graphs/graph-databases');
  const { watch } = figure('friends-by-index');
  const friends = watch('result').at(-1);
  says(`Mia has ${word(friends.length)}`);
  says(`each of her ${word(friends.length + 1)} searches`);
  says(`When the site had ${word(watch('people.ids')[0].length)} members`);
  const probed = watch('items === people.ids && people.names[middle]');
  says(`read Noa's row ${word(probed.filter((name) => name === 'Noa').length)} times`);
  expect(figure('friends-by-edges').counts['edges followed']).toBe(friends.length);

  const lines = await example('two-databases', { edits: [['[47, 58],', '[47, 58], [23, 30],']] });
  expect(lines.map((line) => line.match(/[A-Z]\w+/g).join(' '))).toEqual([
    'Ito Noa Oz Pia',
    'Ito Oz Pia Noa',
  ]);

  const { throughTables, alongEdges } = await stepsIn('site-grows');
  expect(distinct(Object.values(alongEdges))).toHaveLength(1);
  expect(throughTables[1024] - throughTables[512]).toBe(throughTables[512] - throughTables[256]);
  const probes = (rows) => Math.floor(Math.log2(rows)) + 1;
  says(`at most ${probes(1e6)} probes, and among a billion, ${probes(1e9)}`);
});
