import { forceLink, forceSimulation } from 'd3-force';
import type { Point } from './shapes.ts';

const cache = new Map<string, Point[]>();

function hopsFrom(start: number, count: number, pairs: [number, number][]): number[] {
  const hops = new Array<number>(count).fill(Infinity);
  hops[start] = 0;
  const queue = [start];
  for (const vertex of queue) {
    for (const [a, b] of pairs) {
      const other = a === vertex ? b : b === vertex ? a : vertex;
      if (hops[other] !== Infinity) continue;
      hops[other] = hops[vertex] + 1;
      queue.push(other);
    }
  }
  return hops;
}

/** Places vertices so that distance on the page follows distance in edges. */
export function layOutGraph(count: number, pairs: [number, number][]): Point[] {
  const key = `${count} ${pairs.join(' ')}`;
  const known = cache.get(key);
  if (known) return known;
  const hops = Array.from({ length: count }, (_, vertex) => hopsFrom(vertex, count, pairs));
  const apart = Math.max(1, ...hops.flat().filter(Number.isFinite)) * 0.7 + 0.8;
  const links = hops.flatMap((row, source) =>
    row
      .slice(0, source)
      .map((distance, target) => ({ source, target, hops: Number.isFinite(distance) ? distance : apart })),
  );
  const nodes = hops.map((_, index) => ({
    x: Math.min(hops[0][index], apart) * 100,
    y: Math.sin(index * 2.4) * 100,
  }));
  const springs = forceLink(links)
    .distance((link) => link.hops * 100)
    .strength((link) => 0.5 / link.hops ** 2);
  forceSimulation(nodes).force('springs', springs).stop().tick(200);
  const points = longSideAcross(nodes).map(({ x, y }) => ({ x: x / 100, y: y / 100 }));
  if (cache.size > 200) cache.clear();
  cache.set(key, points);
  return points;
}

/** Turns the points so that they spread sideways, with the first on the left. */
function longSideAcross(points: Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const center = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const spread = mean(({ x, y }) => (x - center.x) ** 2 - (y - center.y) ** 2);
  const angle = Math.atan2(2 * mean(({ x, y }) => (x - center.x) * (y - center.y)), spread) / 2;
  const turned = points.map(({ x, y }) => ({
    x: (x - center.x) * Math.cos(angle) + (y - center.y) * Math.sin(angle),
    y: (y - center.y) * Math.cos(angle) - (x - center.x) * Math.sin(angle),
  }));
  return turned[0].x > 0 ? turned.map(({ x, y }) => ({ x: -x, y })) : turned;
}

/** Moves each point up or down, as little as it can, until it is clear of those before it. */
export function keptApart(points: Point[], across: number, down: number): Point[] {
  const placed: Point[] = [];
  for (const { x, y } of points) {
    const near = placed.filter((other) => Math.abs(other.x - x) < across);
    const free = [y, ...near.flatMap((other) => [other.y - down, other.y + down])].filter((each) =>
      near.every((other) => Math.abs(other.y - each) > down - 1),
    );
    placed.push({ x, y: free.sort((a, b) => Math.abs(a - y) - Math.abs(b - y))[0] });
  }
  return placed;
}
