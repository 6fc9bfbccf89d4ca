import { expect, test } from 'vitest';
import { graphOf } from '../../src/drawing/graph-data.ts';
import { drawGraph } from '../../src/drawing/graph.ts';
import { WIDE } from '../../src/drawing/shapes.ts';

const AROUND = {
  n: [0, -1],
  ne: [1, -1],
  e: [1, 0],
  se: [1, 1],
  s: [0, 1],
  sw: [-1, 1],
  w: [-1, 0],
  nw: [-1, -1],
};

test.each(['n', 's', 'n s', 'n s e', 'n s e w', 'nw n ne', 'n ne se s sw nw'])(
  'a loop keeps clear of edges from %s',
  (sides) => {
    const neighbors = sides.split(' ');
    const graph = new Map([['hub', ['hub']], ...neighbors.map((name) => [name, ['hub']])]);
    const shapes = drawGraph(
      graphOf(graph),
      { width: WIDE, idOf: () => 0, marks: new Map(), pointers: [] },
      { positions: { hub: [0, 0], ...AROUND } },
    );
    const hub = shapes.find(({ key }) => key === 'vertex hub');
    const angleOf = ({ x, y }) => Math.atan2(y - hub.y, x - hub.x);
    const [loop, ...edges] = shapes.filter(({ kind }) => kind === 'line');
    const [start, first, second] = loop.points;
    const tip = { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
    const fromTip = (point) => Math.acos(Math.cos(angleOf(point) - angleOf(tip)));
    expect(Math.hypot(tip.x - hub.x, tip.y - hub.y)).toBeGreaterThan(hub.width / 2 + 10);
    expect(edges).toHaveLength(neighbors.length);
    for (const edge of edges) expect(fromTip(edge.points[0])).toBeGreaterThan(fromTip(start));
  },
);
