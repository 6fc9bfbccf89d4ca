import { distance, type Box, type Drawing, type Line, type Point, type Shape } from './shapes.ts';

const anchorOf = (shape: Shape): Point => (shape.kind === 'line' ? shape.points[0] : shape);

const spanOf = ({ points }: Line): number => Math.round(points[points.length - 1].x - points[0].x);

function offset(from: Shape, to: Shape): Point | undefined {
  const [x, y] = [anchorOf(from).x - anchorOf(to).x, anchorOf(from).y - anchorOf(to).y];
  // Bars stand on one line whatever their height, so they only slide.
  const isBar = to.kind === 'box' && to.look === 'bar';
  return x !== 0 || (y !== 0 && !isBar) ? { x, y: isBar ? 0 : y } : undefined;
}

/** Where a slot's new value was: preferably in a slot that it has now left. */
function sourceOf(box: Box, before: Shape[], now: Map<string, Shape>): Box | undefined {
  const remoteness = (other: Box): number => {
    const current = now.get(other.key);
    const wasLeft = current?.kind !== 'box' || current.text !== other.text;
    return distance(box, other) + (wasLeft ? 0 : 1e4);
  };
  const holders = before.filter(
    (other): other is Box => other.kind === 'box' && other.isSlot === true && other.text === box.text,
  );
  const [nearest] = holders.sort((a, b) => remoteness(a) - remoteness(b));
  const isCopyFromNeighbor = nearest && Math.abs(nearest.x - box.x) <= box.width + 8;
  return nearest && box.text !== '' && (remoteness(nearest) < 1e4 || isCopyFromNeighbor)
    ? nearest
    : undefined;
}

/** Marks what differs from the drawing before, and notes where things came from. */
export function withChanges(drawing: Drawing, previous: Drawing | undefined): Drawing {
  if (!previous) return drawing;
  const before = new Map(previous.shapes.map((shape) => [shape.key, shape]));
  const now = new Map(drawing.shapes.map((shape) => [shape.key, shape]));
  const hadBoxes = previous.shapes.length > 0;
  const shapes = drawing.shapes.map((shape): Shape => {
    const old = before.get(shape.key);
    const changed = { tone: shape.tone === 'look' ? shape.tone : 'changed' } as const;
    if (shape.kind === 'line') {
      const isRedirected =
        shape.target !== undefined && hadBoxes && (old?.kind !== 'line' || old.target !== shape.target);
      if (isRedirected) return { ...shape, tone: shape.tone ?? 'changed' };
      const keepsShape =
        old?.kind === 'line' &&
        (shape.role === 'pointer' || (shape.role === 'bracket' && spanOf(old) === spanOf(shape)));
      return keepsShape ? { ...shape, from: offset(old, shape) } : shape;
    }
    const isNews = shape.kind === 'box' && shape.look !== 'key' && shape.look !== 'water' && hadBoxes;
    if (!old) return isNews && shape.text !== '' && !shape.tone ? { ...shape, ...changed } : shape;
    if (!isNews || old.kind !== 'box' || old.text === shape.text)
      return { ...shape, from: offset(old, shape) };
    const source = shape.isSlot ? sourceOf(shape, previous.shapes, now) : undefined;
    return { ...shape, ...changed, from: offset(source ?? old, shape) };
  });
  return { ...drawing, shapes };
}

/** Notes where things came from, and leaves the marks as they are. */
export function withMotion(drawing: Drawing, previous: Drawing | undefined): Drawing {
  const { shapes } = withChanges(drawing, previous);
  return { ...drawing, shapes: shapes.map((shape, at) => ({ ...shape, tone: drawing.shapes[at].tone })) };
}
