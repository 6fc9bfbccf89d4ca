import {
  between,
  bowed,
  distance,
  labelWidth,
  pointAlong,
  type Box,
  type Label,
  type Line,
  type Point,
  type Shape,
} from '../../drawing/shapes.ts';

interface Area extends Point {
  width: number;
  height: number;
  /** How bad it is to run over it. */
  cost: number;
}

const BULGES = [0, 18, -18, 36, -36, 56, -56, 84, -84];
/** Beside another line between the same nodes, an arrow swings wide if there is room. */
const WIDE_BULGES = [...BULGES.slice(3), 18, -18, 0];
const CURVE_REACH = 34;
const SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const DIRECTIONS = { below: Math.PI / 2, left: Math.PI, above: -Math.PI / 2 };
/** Away from the best direction, the least first. */
const TURNS = [0, -1, 1, -2, 2, -3, 3, 4].map((eighths) => (eighths * Math.PI) / 4);
/** Past this many lines a picture is dense, and a new one no longer tries to miss the others. */
const MOST_AVOIDED = 600;

function pointOn(points: Point[], share: number): Point {
  if (points.length !== 4) {
    const at = Math.min(Math.floor(share * (points.length - 1)), points.length - 2);
    return pointAlong(points[at], points[at + 1], share * (points.length - 1) - at);
  }
  let level = points;
  while (level.length > 1) level = level.slice(1).map((point, at) => pointAlong(level[at], point, share));
  return level[0];
}

function areaOf({ x, y, text, anchor }: Pick<Label, 'x' | 'y' | 'text' | 'anchor'>): Area {
  const width = labelWidth(text);
  const shift = anchor === 'start' ? width / 2 : anchor === 'end' ? -width / 2 : 0;
  return { x: x + shift, y, width, height: 13, cost: 12 };
}

/** Where a name clears an arrow, on the outside of its curve. */
function placesBeside(points: Point[], text: string): Pick<Label, 'x' | 'y' | 'text' | 'anchor'>[] {
  const chord = pointAlong(points[0], points[points.length - 1], 0.5);
  return [0.5, 0.3, 0.7].map((share) => {
    const [before, at, after] = [-0.1, 0, 0.1].map((shift) => pointOn(points, share + shift));
    const length = distance(before, after) || 1;
    const [across, down] = [(after.y - before.y) / length, (before.x - after.x) / length];
    const side = Math.sign((at.x - chord.x) * across + (at.y - chord.y) * down) || 1;
    const away = side * ((Math.abs(across) * labelWidth(text)) / 2 + Math.abs(down) * 7 + 4);
    return { x: at.x + across * away, y: at.y + down * away, text };
  });
}

function cheapest<T>(options: T[], costOf: (option: T, index: number) => number): T {
  const costs = options.map(costOf);
  return options[costs.indexOf(Math.min(...costs))];
}

/** Adds arrows and tags to a finished layout, wherever they cover the least. */
export class Overlay {
  readonly shapes: Shape[] = [];
  readonly #areas: Area[] = [];

  constructor(shapes: Shape[]) {
    for (const shape of shapes) this.#add(shape);
  }

  arrow(
    from: Box,
    to: Box,
    line: Pick<Line, 'key' | 'tone'>,
    text: string,
    { isCurved, isTwin }: { isCurved: boolean; isTwin: boolean },
  ): void {
    const bulges = isTwin ? WIDE_BULGES : BULGES.slice(Number(isCurved));
    const ways = from === to ? loopsAt(from) : bulges.map((bulge) => curve(from, to, bulge));
    const points = cheapest(ways, (way, index) => {
      const ends = [way[0], way[way.length - 1]];
      const isStunted = from !== to && distance(ends[0], ends[1]) < 16;
      // A long arrow that skims the nodes on its way is hard to follow.
      const margin = Math.min(26, distance(ends[0], ends[1]) / 8 + 2);
      // An end beside another node could be taken for that one's.
      const costs = [
        ...ends.map((end) => this.#costOf({ ...end, width: 14, height: 14 })),
        ...SHARES.map((share) => this.#costOf({ ...pointOn(way, share), width: margin, height: margin })),
      ];
      return costs.reduce((sum, cost) => sum + cost, index + (isStunted ? 60 : 0));
    });
    const along = [undefined, 'start', 'end'].flatMap((anchor) =>
      [0.5, 0.35, 0.65].map((share) => {
        const { x, y } = pointOn(points, share);
        const aside = anchor === 'start' ? 5 : anchor === 'end' ? -5 : 0;
        return { x: x + aside, y, text, anchor: anchor as Label['anchor'] };
      }),
    );
    // A name would hide most of a short arrow.
    const isShort = distance(points[0], points[points.length - 1]) < labelWidth(text) + 24;
    const places = isShort || isTwin ? [...placesBeside(points, text), ...along] : along;
    const place = text && cheapest(places, (each, index) => this.#costOf(areaOf(each)) + index / 2);
    this.#add({ kind: 'line', role: 'arrow', target: to.key, points, ...line });
    if (place)
      this.#add({ kind: 'label', role: 'weight', ...place, key: `name of ${line.key}`, tone: line.tone });
  }

  /** A few words beside a node. */
  tag(box: Box, label: Pick<Label, 'key' | 'text'>, best: keyof typeof DIRECTIONS = 'below'): void {
    const places = [0, 13].flatMap((away) =>
      TURNS.map((turn): Label => {
        const side = DIRECTIONS[best] + turn;
        const [across, down] = [Math.cos(side), Math.sin(side)];
        const anchor = Math.abs(across) < 0.1 ? undefined : across > 0 ? 'start' : 'end';
        const [x, y] = [box.x + across * (box.width / 2 + 5), box.y + down * (box.height / 2 + 12 + away)];
        return { kind: 'label', role: 'index', x, y, anchor, ...label };
      }),
    );
    this.#add(cheapest(places, (place, index) => this.#costOf(areaOf(place)) + index / 2));
  }

  #costOf({ x, y, width, height }: Omit<Area, 'cost'>): number {
    let cost = 0;
    for (const area of this.#areas)
      if (2 * Math.abs(area.x - x) < area.width + width && 2 * Math.abs(area.y - y) < area.height + height)
        cost += area.cost;
    return cost;
  }

  #add(shape: Shape): void {
    // Lines lie beneath the rest.
    if (shape.kind === 'line') this.shapes.unshift(shape);
    else this.shapes.push(shape);
    if (shape.kind === 'label') this.#areas.push(areaOf(shape));
    else if (shape.kind === 'box') this.#areas.push({ ...sizeOf(shape), cost: 40 });
    else if (this.#areas.length < MOST_AVOIDED)
      for (const share of SHARES)
        this.#areas.push({ ...pointOn(shape.points, share), width: 7, height: 7, cost: 2 });
  }
}

const sizeOf = ({ x, y, width, height }: Box): Omit<Area, 'cost'> => ({
  x,
  y,
  width: width - 4,
  height: height - 4,
});

/** A long curve leaves and arrives as steeply as a short one, so that it clears the nodes between. */
function curve(from: Box, to: Box, bulge: number): Point[] {
  if (bulge === 0) return between(from, to);
  const [, near, far] = bowed(from, to, bulge);
  const reach = Math.max(0, 0.5 - (2 * CURVE_REACH) / distance(from, to));
  const [first, second] = [pointAlong(near, far, -reach), pointAlong(far, near, -reach)];
  const [start, end] = [between(from, { ...from, ...first })[0], between(to, { ...to, ...second })[0]];
  const lifted = (rim: Point, box: Box, aim: Point): Point => ({
    x: rim.x + (aim.x - box.x) * 0.75,
    y: rim.y + (aim.y - box.y) * 0.75,
  });
  return [start, lifted(start, from, first), lifted(end, to, second), end];
}

function loopsAt(box: Box): Point[][] {
  return TURNS.map((turn) => {
    const side = DIRECTIONS.above + turn;
    const rim = (angle: number): Point =>
      between(box, { ...box, x: box.x + Math.cos(angle), y: box.y + Math.sin(angle) })[0];
    return bowed(rim(side - 0.5), rim(side + 0.5), 28);
  });
}
