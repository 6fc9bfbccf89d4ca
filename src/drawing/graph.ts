import { isObject } from '../engine/values/fields.ts';
import type { GraphData } from './graph-data.ts';
import { keptApart, layOutGraph } from './graph-layout.ts';
import { weightLabels } from './graph-weights.ts';
import { nodeText } from './nodes.ts';
import {
  between,
  boundsOf,
  bowed,
  emptyNote,
  pairKey,
  roomAt,
  textOf,
  widthFor,
  type Box,
  type Label,
  type Line,
  type Point,
  type Shape,
  type Sheet,
  type Tone,
} from './shapes.ts';

export interface GraphOptions {
  /** Columns and rows by vertex name. Used only if every vertex has one. */
  positions?: Record<string, [x: number, y: number]>;
  /** By default, a graph is undirected if every edge has its mirror image. */
  directed?: boolean;
  note?: (vertex: unknown) => unknown;
  name?: (vertex: unknown) => string;
  wash?: (vertex: unknown) => Tone | undefined;
  /** All that the graph grows to be. It sets the layout, so that nothing moves on the way. */
  whole?: GraphData;
}

const MOST_VERTICES = 30;
const NODE = 36;
const UP = -Math.PI / 2;
/** A label this far from every edge, in radians, is clear of them. */
const CLEAR_ANGLE = 0.8;

const nameOf = (vertex: unknown): string => (isObject(vertex) ? nodeText(vertex) : textOf(vertex, 8));

/** The direction for a label or a loop, as near to `preferred` as the `taken` directions allow. */
function freestSide(taken: number[], preferred: number): number {
  const clearance = (side: number): number =>
    Math.min(CLEAR_ANGLE, ...taken.map((angle) => Math.acos(Math.cos(angle - side))));
  // Straight up or down first: a label at the side makes the picture wider.
  const sides = [0, 4, 1, -1, 3, -3, 2, -2].map((eighths) => preferred + (eighths * Math.PI) / 4);
  return sides.reduce((best, side) => (clearance(side) > clearance(best) + 0.01 ? side : best));
}

function beside(box: Box, side: number, lane = 0): Pick<Label, 'x' | 'y' | 'anchor'> {
  const [across, down] = [Math.cos(side), Math.sin(side)];
  return {
    x: box.x + across * (box.width / 2 + 4),
    y: box.y + down * (box.height / 2 + 10) + lane * (down > 0.1 ? 14 : -14),
    anchor: Math.abs(across) < 0.1 ? undefined : across > 0 ? 'start' : 'end',
  };
}

/** One of two opposite arrows. Its ends are moved aside, so that the two do not touch. */
function opposed(a: Box, b: Box): Point[] {
  const [, nearA, nearB] = bowed(a, b, 12);
  return bowed(between(a, { ...a, ...nearA })[0], between(b, { ...b, ...nearB })[0], 8);
}

/** An edge from a vertex to itself, bulging toward `side`. */
function loopAt(box: Box, side: number): Point[] {
  const [across, down] = [Math.cos(side), Math.sin(side)];
  const [x, y] = [box.x + across * (box.width / 2 - 2), box.y + down * (box.height / 2 - 2)];
  return bowed({ x: x + down * 10, y: y - across * 10 }, { x: x - down * 10, y: y + across * 10 }, 30);
}

function roomAround(boxes: Box[]): Label[] {
  const { left, top, right, bottom } = boundsOf(boxes);
  return [roomAt('left', left - 16, top - 8), roomAt('right', right + 16, bottom + 8)];
}

export function drawGraph(graph: GraphData, sheet: Sheet, options: GraphOptions = {}): Shape[] {
  const vertices = graph.vertices.slice(0, MOST_VERTICES);
  const { whole, name: textFor = nameOf } = options;
  const placed = whole ? [...new Set([...whole.vertices, ...vertices])] : vertices;
  if (placed.length === 0) return [emptyNote()];
  const edges = graph.edges.filter(({ from, to }) => vertices.includes(from) && vertices.includes(to));
  const mirrorOf = (edge: (typeof edges)[number]): typeof edge | undefined =>
    edges.find(({ from, to }) => from === edge.to && to === edge.from);
  const directed =
    options.directed ?? edges.some((edge) => !mirrorOf(edge) || mirrorOf(edge)?.weight !== edge.weight);
  const given = placed.map((vertex) => options.positions?.[nameOf(vertex)]);
  const points = given.every((position) => position !== undefined)
    ? given.map(([x, y]) => ({ x, y }))
    : layOutGraph(
        placed.length,
        (whole?.edges ?? edges).map(({ from, to }) => [placed.indexOf(from), placed.indexOf(to)]),
      );
  const widest = widthFor(placed.map(textFor), NODE);
  const span = Math.max(...points.map(({ x }) => x)) - Math.min(...points.map(({ x }) => x));
  const scale = Math.min(76 + widest, (sheet.width - widest - 24) / (span || 1));

  const scaled = points.map(({ x, y }) => ({ x: x * scale, y: y * 84 }));
  const centers = whole ? keptApart(scaled, widest + 14, NODE + 18) : scaled;

  const places = new Map<unknown, Box>();
  placed.forEach((vertex, index) => {
    const text = textFor(vertex);
    places.set(vertex, {
      kind: 'box',
      key: isObject(vertex)
        ? `vertex #${sheet.idOf(vertex)}`
        : `vertex ${options.name ? String(vertex) : text}`,
      look: 'node',
      text,
      ...centers[index],
      width: widthFor([text], NODE),
      height: NODE,
      tone: sheet.marks.get(vertex),
      wash: options.wash?.(vertex),
    });
  });
  const boxes = new Map([...places].filter(([vertex]) => vertices.includes(vertex)));

  const labels: Shape[] = whole ? roomAround([...places.values()]) : [];
  const loops = new Map<Box, Point[]>();
  for (const [vertex, box] of boxes) {
    const neighbors = edges
      .filter(({ from, to }) => from === vertex || to === vertex)
      .map(({ from, to }) => boxes.get(from === vertex ? to : from) as Box);
    const taken = neighbors
      .filter((other) => other !== box)
      .map(({ x, y }) => Math.atan2(y - box.y, x - box.x));
    if (neighbors.includes(box)) {
      const side = freestSide(taken, UP);
      taken.push(side);
      loops.set(box, loopAt(box, side));
    }
    if (options.note) {
      // The side is kept even while the note is empty, so that a pointer does not jump.
      const side = freestSide(taken, UP + Math.PI);
      taken.push(side);
      const text = textOf(options.note(vertex));
      if (text)
        labels.push({ kind: 'label', key: `note ${box.key}`, role: 'pointer', text, ...beside(box, side) });
    }
    const side = freestSide(taken, UP);
    sheet.pointers
      .filter(({ target }) => target === vertex)
      .forEach(({ name }, lane) =>
        labels.push({
          kind: 'label',
          key: `pointer ${name}`,
          role: 'pointer',
          text: name,
          ...beside(box, side, lane),
        }),
      );
  }

  // A pair of node objects has no text to be marked by, so it goes by the nodes' values.
  const markName = (vertex: unknown): unknown => (isObject(vertex) ? nameOf(vertex) : vertex);
  const edgeTone = (from: unknown, to: unknown): Shape['tone'] =>
    sheet.marks.get(pairKey(markName(from), markName(to)));
  const lines = new Map<string, Line>();
  const weights = new Map<Line, string>();
  for (const edge of edges) {
    const [a, b] = [boxes.get(edge.from), boxes.get(edge.to)] as Box[];
    const key = `edge ${a.key} ${b.key}`;
    const isArrow = directed || edge.isOneWay;
    if (lines.has(key) || (!isArrow && lines.has(`edge ${b.key} ${a.key}`))) continue;
    const [start, end] = between(a, b, isArrow ? 2 : 0);
    const loop = a === b ? loops.get(a) : undefined;
    const path: Point[] = loop ?? (isArrow && mirrorOf(edge) ? opposed(a, b) : [start, end]);
    const mirrorTone = isArrow ? undefined : edgeTone(edge.to, edge.from);
    const tone = edgeTone(edge.from, edge.to) ?? mirrorTone;
    const line: Line = { kind: 'line', key, role: isArrow ? 'arrow' : 'edge', points: path, tone };
    lines.set(key, line);
    // Edges between the same two vertices share a line, which lists their weights or counts them.
    const there = edges.filter(({ from, to }) => from === edge.from && to === edge.to);
    const back = isArrow ? [] : edges.filter(({ from, to }) => from === edge.to && to === edge.from);
    const parallel = back.length > there.length ? back : there;
    if (edge.weight !== undefined) weights.set(line, parallel.map(({ weight }) => textOf(weight)).join(', '));
    else if (parallel.length > 1) weights.set(line, `×${parallel.length}`);
  }
  labels.push(...weightLabels(weights, [...lines.values()], [...boxes.values()]));
  if (graph.vertices.length > MOST_VERTICES) {
    const y = Math.max(...[...boxes.values()].map((box) => box.y)) + NODE + 8;
    labels.push({
      kind: 'label',
      key: 'more',
      role: 'note',
      text: `… ${graph.vertices.length - MOST_VERTICES} more vertices`,
      x: 0,
      y,
    });
  }
  return [...lines.values(), ...boxes.values(), ...labels];
}
