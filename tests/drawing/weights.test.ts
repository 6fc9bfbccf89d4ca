import { expect, test } from 'vitest';
import { graphOf } from '../../src/drawing/graph-data.ts';
import { drawGraph } from '../../src/drawing/graph.ts';
import { NARROW, WIDE, type Line, type Point } from '../../src/drawing/shapes.ts';
import { buildWeightedGraph } from '../../src/dsa/graphs/weighted-graph.ts';

function distanceTo({ points: [p, q] }: Line, { x, y }: Point): number {
  return Math.abs((q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x)) / Math.hypot(q.x - p.x, q.y - p.y);
}

test.each([WIDE, NARROW])('where two edges cross, each weight is nearest its own, at %d pixels', (width) => {
  const graph = buildWeightedGraph([
    ['Inn', 'Zoo', 7],
    ['Gym', 'Spa', 2],
  ]);
  const shapes = drawGraph(
    graphOf(graph),
    { width, idOf: () => 0, marks: new Map(), pointers: [] },
    { positions: { Inn: [0, 0], Gym: [0, 1.2], Spa: [1.2, 0], Zoo: [1.2, 1.2] } },
  );
  const lines = shapes.filter((shape) => shape.kind === 'line');
  const weights = shapes.filter((shape) => shape.kind === 'label');
  expect(weights.map(({ text }) => text)).toEqual(['7', '2']);
  weights.forEach((weight, index) => {
    expect(1.5 * distanceTo(lines[index], weight)).toBeLessThan(distanceTo(lines[1 - index], weight));
  });
});
