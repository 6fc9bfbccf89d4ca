import { isObject } from '../engine/values/fields.ts';
import type { GraphData } from './graph-data.ts';
import { layOutGraph } from './graph-layout.ts';
import { nodeText } from './nodes.ts';
import {
  between,
  bowed,
  emptyNote,
  pairKey,
  textOf,
  widthFor,
  type Box,
  type Point,
  type Shape,
  type Sheet,
} from './shapes.ts';

export interface GraphOptions {
  /** Columns and rows by vertex name. Used only if every vertex has one. */
  positions?: Record<string, [x: number, y: number]>;
  /** By default, a graph is undirected if every edge has its mirror image. */
  directed?: boolean;
  note?: (vertex: unknown) => unknown;
}

const MOST_VERTICES = 30;
const NODE = 36;

const nameOf = (vertex: unknown): string => (isObject(vertex) ? nodeText(vertex) : textOf(vertex, 8));

export function drawGraph(graph: GraphData, sheet: Sheet, options: GraphOptions = {}): Shape[] {
  const vertices = graph.vertices.slice(0, MOST_VERTICES);
  if (vertices.length === 0) return [emptyNote()];
  const edges = graph.edges.filter(({ from, to }) => vertices.includes(from) && vertices.includes(to));
  const mirrorOf = (edge: (typeof edges)[number]): typeof edge | undefined =>
    edges.find(({ from, to }) => from === edge.to && to === edge.from);
  const directed =
    options.directed ?? edges.some((edge) => !mirrorOf(edge) || mirrorOf(edge)?.weight !== edge.weight);
  const given = vertices.map((vertex) => options.positions?.[nameOf(vertex)]);
  const points = given.every((position) => position !== undefined)
    ? given.map(([x, y]) => ({ x, y }))
    : layOutGraph(
        vertices.length,
        edges.map(({ from, to }) => [vertices.indexOf(from), vertices.indexOf(to)]),
      );
  const widest = widthFor(vertices.map(nameOf), NODE);
  const span = Math.max(...points.map(({ x }) => x)) - Math.min(...points.map(({ x }) => x));
  const scale = Math.min(76 + widest, (sheet.width - widest - 24) / (span || 1));

  const boxes = new Map<unknown, Box>();
  const labels: Shape[] = [];
  vertices.forEach((vertex, index) => {
    const [text, x, y] = [nameOf(vertex), points[index].x * scale, points[index].y * 84];
    const key = isObject(vertex) ? `vertex #${sheet.idOf(vertex)}` : `vertex ${text}`;
    boxes.set(vertex, {
      kind: 'box',
      key,
      look: 'node',
      text,
      x,
      y,
      width: widthFor([text], NODE),
      height: NODE,
      tone: sheet.marks.get(vertex),
    });
    const note = textOf(options.note?.(vertex));
    if (note)
      labels.push({
        kind: 'label',
        key: `note ${key}`,
        role: 'pointer',
        text: note,
        x,
        y: y + NODE / 2 + 10,
      });
    const names = sheet.pointers.filter(({ target }) => target === vertex);
    names.forEach(({ name }, lane) =>
      labels.push({
        kind: 'label',
        key: `pointer ${name}`,
        role: 'pointer',
        text: name,
        x,
        y: y - NODE / 2 - 9 - lane * 14,
      }),
    );
  });

  const lines = new Map<string, Shape>();
  for (const edge of edges) {
    const [a, b] = [boxes.get(edge.from), boxes.get(edge.to)] as Box[];
    const key = `edge ${a.key} ${b.key}`;
    if (lines.has(key) || (!directed && lines.has(`edge ${b.key} ${a.key}`))) continue;
    const [start, end] = between(a, b, directed ? 2 : 0);
    const loop = bowed({ x: a.x - 10, y: a.y - 16 }, { x: a.x + 10, y: a.y - 16 }, 30);
    const path: Point[] = a === b ? loop : directed && mirrorOf(edge) ? bowed(start, end, 14) : [start, end];
    const mirrorTone = directed ? undefined : sheet.marks.get(pairKey(edge.to, edge.from));
    const tone = sheet.marks.get(pairKey(edge.from, edge.to)) ?? mirrorTone;
    lines.set(key, { kind: 'line', key, role: directed ? 'arrow' : 'edge', points: path, tone });
    if (edge.weight === undefined) continue;
    const [p, q] = path.length === 4 ? path.slice(1) : path;
    labels.push({
      kind: 'label',
      key: `weight ${key}`,
      role: 'weight',
      text: textOf(edge.weight),
      x: (p.x + q.x) / 2,
      y: (p.y + q.y) / 2,
      tone,
    });
  }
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
