import { clamp, distance, pointAlong, type Box, type Label, type Line, type Point } from './shapes.ts';

/** A weight this far from everything else, in pixels, plainly belongs to its own edge. */
const CLEAR_DISTANCE = 20;
/** How far along its edge a weight may stand, best first. */
const WEIGHT_SHARES = [0.5, 0.35, 0.65, 0.22, 0.78];

/** A curve is measured by its control points, which lie close to it. */
function distanceToLine(point: Point, { points }: Line): number {
  const distances = points.slice(1).map((q, index) => {
    const p = points[index];
    const reach = (point.x - p.x) * (q.x - p.x) + (point.y - p.y) * (q.y - p.y);
    return distance(point, pointAlong(p, q, clamp(reach / (distance(p, q) ** 2 || 1), 0, 1)));
  });
  return Math.min(...distances);
}

/** Places where `text` is beside a line without touching it: first near the middle and away from `center`. */
function placesBeside({ points }: Line, center: Point, text: string): Point[] {
  const isCurve = points.length === 4;
  const [p, q] = isCurve ? points.slice(1) : points;
  const middle = pointAlong(p, q, 0.5);
  const length = distance(p, q) || 1;
  const [across, down] = [(q.y - p.y) / length, (p.x - q.x) / length];
  const outward = across * (middle.x - center.x) + down * (middle.y - center.y) < -0.5 ? -1 : 1;
  // A curve bulges to its left, and keeps its weight on that side.
  const sides = isCurve ? [1] : [outward, -outward];
  const gap = Math.abs(across) * (text.length * 3.6 + 5) + Math.abs(down) * 9;
  return WEIGHT_SHARES.map((share) => pointAlong(p, q, share)).flatMap(({ x, y }) =>
    sides.map((side) => ({ x: x + across * gap * side, y: y + down * gap * side })),
  );
}

/** Where edges cross, the place beside the middle of one is on the other, so a weight moves to where there is room. */
export function weightLabels(weights: Map<Line, string>, lines: Line[], boxes: Box[]): Label[] {
  const center = centerOf(boxes);
  const labels: Label[] = [];
  for (const [line, text] of weights) {
    const others = lines.filter((other) => other !== line);
    const roomAt = (place: Point): number =>
      Math.min(
        ...others.map((other) => distanceToLine(place, other)),
        ...labels.map((label) => distance(place, label)),
        ...boxes.map((box) => distance(place, box) - box.width / 4),
      );
    let best = { place: center, room: -Infinity };
    for (const place of placesBeside(line, center, text)) {
      const room = roomAt(place);
      if (room > best.room) best = { place, room };
      if (room >= CLEAR_DISTANCE) break;
    }
    const { key, tone } = line;
    labels.push({ kind: 'label', key: `weight ${key}`, role: 'weight', text, ...best.place, tone });
  }
  return labels;
}

function centerOf(points: Point[]): Point {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}
