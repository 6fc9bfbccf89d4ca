import { labelWidth, type Point, type Shape } from './shapes.ts';

const LANE_HEIGHT = 16;

/** Hands out the first lane in which a span overlaps no earlier one. */
export function laneFinder(): (left: number, right: number) => number {
  const lanes: [number, number][][] = [];
  return (left, right) => {
    let lane = lanes.findIndex((spans) => spans.every(([from, to]) => right <= from || left >= to));
    if (lane < 0) lane = lanes.push([]) - 1;
    lanes[lane].push([left, right]);
    return lane;
  };
}

/** Named arrows at points on one line, from below (1) or above (-1). */
export function drawPointers(pointers: (Point & { name: string })[], side: 1 | -1 = 1): Shape[] {
  const laneOf = laneFinder();
  const pointedAt = new Set<number>();
  return pointers.flatMap(({ name, x, y }) => {
    const half = labelWidth(name) / 2 + 2;
    const lane = laneOf(x - half, x + half);
    const label: Shape = {
      kind: 'label',
      key: `pointer ${name}`,
      role: 'pointer',
      text: name,
      x,
      y: y + side * (24 + lane * LANE_HEIGHT),
    };
    if (pointedAt.has(x)) return [label];
    pointedAt.add(x);
    const points = [
      { x, y: y + side * 15 },
      { x, y: y + side * 3 },
    ];
    return [{ kind: 'line', key: `arrow ${name}`, role: 'pointer', points }, label];
  });
}
