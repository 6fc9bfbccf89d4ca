import type { Edge, GraphData } from '../../drawing/graph-data.ts';
import { layOutGraph } from '../../drawing/graph-layout.ts';
import { drawGraph, type GraphOptions } from '../../drawing/graph.ts';
import { pairKey, type Box, type Shape, type Tone } from '../../drawing/shapes.ts';
import { remembered, sampleOf } from '../../engine/collections.ts';
import type { Family } from './census.ts';
import { placeText, type NodeSketch } from './leftovers.ts';
import { isDirect, type Link } from './links.ts';
import type { Appearance, Web } from './web.ts';

const MOST_VERTICES = 20;
const MOST_ON_A_PHONE = 14;
const MOST_EDGES = 40;
const MOST_MOMENTS = 4;

const wholes = new WeakMap<Family, GraphData>();

/** These nodes, with the links that they hold early, late and in between. */
function overTheRun({ family, moment: { trace, census } }: Web, vertices: number[]): GraphData {
  const edges = new Map<string, Edge>();
  for (const from of vertices)
    for (const step of [
      ...sampleOf(trace.objects[from].from, MOST_MOMENTS),
      trace.steps.kind.length >> 1,
      Infinity,
    ])
      for (const { to, field } of census.linksAt(from, step))
        if (vertices.includes(to) && (family.shape !== 'graph' || family.main.includes(field)))
          edges.set(pairKey(from, to), { from, to });
  return { vertices, edges: [...edges.values()] };
}

function asItStands(web: Web, vertices: number[]): GraphData {
  const links = vertices.flatMap((id) => web.linksFrom(id).filter(({ to }) => vertices.includes(to)));
  return { vertices, edges: links.map(({ from, to }) => ({ from, to })) };
}

/** A graph and its copy are each laid out alone, so that they look alike. */
function sideBySide({ vertices, edges }: GraphData): GraphOptions['positions'] {
  const parts: unknown[][] = [];
  for (const vertex of vertices) {
    if (parts.some((part) => part.includes(vertex))) continue;
    const part = new Set([vertex]);
    for (const each of part)
      for (const { from, to } of edges) if (from === each || to === each) part.add(from).add(to);
    parts.push([...part]);
  }
  if (parts.length !== 2) return undefined;
  const positions: GraphOptions['positions'] = {};
  let left = 0;
  for (const part of parts) {
    const inside = edges.filter(({ from }) => part.includes(from));
    const points = layOutGraph(
      part.length,
      inside.map(({ from, to }) => [part.indexOf(from), part.indexOf(to)]),
    );
    const shift = left - Math.min(...points.map(({ x }) => x));
    points.forEach(({ x, y }, at) => (positions[String(part[at])] = [x + shift, y]));
    left = Math.max(...points.map(({ x }) => x)) + shift + 1;
  }
  return positions;
}

/** The nodes nearest to the focus, and fewer of them if their edges would be too many to follow. */
function uncrowded(web: Web, most: number): number[] {
  const vertices = [...web.nearest(most)];
  const pairCount = (): number => {
    const kept = new Set(vertices);
    const links = vertices.flatMap((id) => web.linksFrom(id).filter(({ to }) => kept.has(to)));
    return new Set(links.map(({ from, to }) => Math.min(from, to) * 2 ** 24 + Math.max(from, to))).size;
  };
  while (pairCount() > MOST_EDGES) vertices.length -= Math.ceil(vertices.length / 6);
  return vertices;
}

export function asGraph(web: Web): NodeSketch {
  const { family, moment } = web;
  const most = moment.width < 400 ? MOST_ON_A_PHONE : MOST_VERTICES;
  const vertices = uncrowded(web, most).sort((a, b) => a - b);
  const isSmall = family.members.length <= most;
  const whole = isSmall
    ? remembered(wholes, family, () => overTheRun(web, family.members))
    : asItStands(web, vertices);

  const looks = new Map(vertices.map((id) => [id, web.appearanceOf(id)]));
  // In a graph of its own, links such as the one that a search came by are drawn over it, by name.
  const isEdge = (link: Link): boolean =>
    looks.has(link.to) && (family.shape !== 'graph' || web.isMain(link));
  const links = vertices.flatMap((id) => web.linksFrom(id)).filter(isEdge);
  const isNamed = family.isOpen || (family.shape === 'graph' ? family.main.length : family.fields.size) > 1;
  const textOf = (link: Link): string | undefined =>
    `${isNamed ? link.field : ''} ${isDirect(link) ? '' : placeText(link)}`.trim() || undefined;
  const marks = new Map<unknown, Tone>();
  for (const [id, { tone }] of looks) if (tone) marks.set(id, tone);
  for (const link of links) {
    const tone = moment.marks.ofLink(link);
    if (tone) marks.set(pairKey(link.from, link.to), tone);
  }
  // Two links that answer each other are one line. Any other is an arrow.
  const spelled = new Set(links.map((link) => `${link.from} ${link.to} ${textOf(link)}`));
  const unanswered = links.filter((link) => !spelled.has(`${link.to} ${link.from} ${textOf(link)}`));
  const arrows = new Set(unanswered.flatMap(({ from, to }) => [pairKey(from, to), pairKey(to, from)]));
  const edges = links.map((link) => ({
    from: link.from,
    to: link.to,
    weight: textOf(link),
    isOneWay: arrows.has(pairKey(link.from, link.to)),
  }));
  const pairs = new Set(whole.edges.map(({ from, to }) => pairKey(from, to)));
  const pointers = [...looks].flatMap(([target, look]) => look.pointers.map((name) => ({ name, target })));
  const drawn = drawGraph(
    { vertices, edges },
    { width: moment.width, idOf: () => -1, marks, pointers },
    {
      whole,
      positions: sideBySide(whole),
      directed: family.shape !== 'graph' || whole.edges.some(({ from, to }) => !pairs.has(pairKey(to, from))),
      name: (id) => looks.get(id as number)?.text ?? moment.labels.ownText(id as number, Infinity, 8),
      note: family.notes.length > 0 ? (id) => (looks.get(id as number) as Appearance).note : undefined,
    },
  );
  const boxes = new Map<number, Box>();
  const shapes = drawn.map((shape): Shape => {
    const id = vertices.find((each) => shape.key === `vertex ${each}`);
    if (shape.kind === 'label' && shape.key.startsWith('note ')) return { ...shape, role: 'weight' };
    if (shape.kind !== 'box' || id === undefined) return shape;
    const box: Box = { ...shape, look: looks.get(id)?.isDouble ? 'double' : 'node' };
    boxes.set(id, box);
    return box;
  });
  return { shapes, boxes, covered: new Set(links), entrance: 'left' };
}
