import type { GraphData } from '../../drawing/graph-data.ts';
import { drawGraph } from '../../drawing/graph.ts';
import { boundsOf, pairKey, roomAt, type Shape, type Tone } from '../../drawing/shapes.ts';
import { remembered } from '../../engine/collections.ts';
import { contentsOf, entriesIn, identity, refOf, valueIn } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import type { Spot } from '../../stepping/stop.ts';
import type { KeyPointer } from '../pointers.ts';
import { networkAt, vertexName, type Connection, type Network, type Verdict } from './adjacency.ts';
import { companionsOf, type Companions } from './companions.ts';
import type { Profile } from './survey.ts';
import { marksOn, nameOf, sheetOf, spell, spotIn, type Sketch, type Subject, type View } from './view.ts';

const sameWeights = (a: Connection, b: Connection): boolean =>
  a.weights.map(identity).join() === b.weights.map(identity).join();
const hasMirror = (link: Connection, links: Connection[]): boolean =>
  links.some((other) => other.from === link.to && other.to === link.from && sameWeights(link, other));

/** Each entry of a collection by the vertex that is its key. */
function byVertex(view: View, value: Stored): Map<string, { key: Stored; value: Stored; tone?: Tone }> {
  const contents = contentsOf(view.trace, value, view.step);
  const marks = marksOn(view, value);
  const entries = contents ? entriesIn(contents) : [];
  return new Map(
    entries.map(([key, item]) => [
      vertexName(key),
      { key, value: contents?.kind === 'set' || item, tone: marks.get(identity(key)) },
    ]),
  );
}

function marksOf(
  view: View,
  subject: Subject,
  { links }: Network,
  { reading }: Verdict,
  shown: Subject[],
): Map<unknown, Tone> {
  const marks = new Map<unknown, Tone>();
  const mark = (key: string, tone?: Tone): void =>
    void (tone && marks.get(key) !== 'changed' && marks.set(key, tone));
  const byHolder = new Map<number, Map<string, Tone>>();
  const marksIn = (id: number): Map<string, Tone> =>
    remembered(byHolder, id, () => marksOn(view, { ref: id }));
  for (const { from, to, holder, key, item } of links) {
    const inside = item < 0 ? [] : [...marksIn(item).values()];
    // The edge that a loop has in hand stays marked for the whole of its turn.
    const isInHand = view.pointers.turns.some(
      (turn) => refOf(turn.target) === holder && identity(turn.key) === identity(key),
    );
    for (const tone of [
      marksIn(holder).get(identity(key)),
      ...inside,
      isInHand ? ('look' as const) : undefined,
    ])
      mark(pairKey(from, to), tone);
  }
  for (const each of reading.kind === 'edges' ? shown : [subject, ...shown])
    for (const [vertex, { tone, value }] of byVertex(view, each.value)) {
      mark(vertex, tone);
      if (each === subject && reading.kind === 'lists' && reading.list !== undefined && isObject(value))
        for (const inner of marksIn(value.ref).values()) mark(vertex, inner);
    }
  return marks;
}

function pointersOf(
  view: View,
  subject: Subject,
  network: Network,
  { reading }: Verdict,
  { all }: Companions,
): KeyPointer[] {
  const rows = new Set(network.links.map(({ holder }) => holder));
  const neighbors = view.pointers.turns.flatMap(({ target, key, names }) => {
    const link = network.links.find(
      (each) => each.holder === refOf(target) && identity(each.key) === identity(key),
    );
    const isEdgeItself = link !== undefined && link.item >= 0 && names.length === 1;
    if (!link || isEdgeItself || reading.kind === 'matrix') return [];
    const ends = reading.kind === 'edges' ? [link.from, link.to] : [link.to];
    return ends.flatMap((end) => {
      const name = names.find((each) => vertexName(view.pointers.valueNamed(each)) === end);
      const slot = reading.kind === 'lists' && typeof reading.to === 'number' ? names[reading.to] : name;
      return name && slot ? [{ name: slot, key: view.pointers.valueNamed(slot) }] : [];
    });
  });
  const found = [
    ...(reading.kind === 'edges' ? all : [subject, ...all]).flatMap(({ value, owner }) =>
      view.pointers.into(value, owner),
    ),
    ...(reading.kind === 'matrix' ? view.pointers.intoRows(subject.value, rows) : []),
    ...neighbors,
    ...[...network.vertices.values()].flatMap((key) =>
      (view.holders.get(refOf(key)) ?? []).map((name) => ({ name, key })),
    ),
  ];
  return found
    .filter(({ name }, at) => found.findIndex((other) => other.name === name) === at)
    .map(({ name, key }) => ({ name, key: vertexName(key) }));
}

/** The one plain field that a vertex's record has besides its list, such as a count. */
function ownField(view: View, { reading }: Verdict, { items }: Profile): string | undefined {
  if (reading.kind !== 'lists' || reading.list === undefined) return undefined;
  const changing = items.flatMap(({ id, contents }) => {
    const first = contentsOf(view.trace, { ref: id }, view.trace.objects[id].from[0]);
    return view.trace.objects[id].from.length > 1 && first
      ? entriesIn(contents).filter(([, value]) => typeof value === 'number')
      : [];
  });
  return changing[0]?.[0] as string | undefined;
}

/** Nothing if the data cannot be read as a graph just now. */
export function sketchGraph(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
): Sketch | undefined {
  const verdict = profile.graph;
  const network = verdict && networkAt(view.trace, refOf(subject.value), verdict.reading, view.step);
  if (!verdict || !network) return undefined;
  const whole = verdict.network;
  const isLinked = (vertex: string): boolean =>
    [...whole.links, ...network.links].some(({ from, to }) => from === vertex || to === vertex);
  // Vertices are often numbered from 1, which leaves a slot that is no vertex.
  const isSpare =
    contents.kind === 'array' &&
    verdict.reading.kind === 'lists' &&
    !isLinked('=0') &&
    !profile.usage.visits.some(({ key, site }) => key === 0 && site.kind !== 'write');
  const isDirected =
    verdict.reading.kind === 'edges' || whole.links.some((link) => !hasMirror(link, whole.links));
  const isWeighted =
    verdict.reading.kind !== 'matrix' ||
    [...whole.links, ...network.links].some(({ weights }) => weights[0] !== 1 && weights[0] !== true);
  const dataOf = ({ vertices, links }: Network): GraphData => ({
    vertices: [...vertices.keys()].filter((vertex) => !isSpare || vertex !== '=0'),
    edges: links.map((link) => ({
      from: link.from,
      to: link.to,
      weight:
        isWeighted && link.weights.length > 0
          ? link.weights.map((weight) => spell(view, weight)).join('/')
          : undefined,
      isOneWay: !isDirected && !hasMirror(link, links),
    })),
  });

  const companions = companionsOf(view, subject, profile, verdict);
  const { flags, values } = companions;
  const own = byVertex(view, subject.value);
  const field = values ? undefined : ownField(view, verdict, profile);
  const [flagged, valued] = [flags, values].map((each) => byVertex(view, each?.value));
  const noteOf = (vertex: string): Stored => {
    const record =
      field === undefined ? undefined : contentsOf(view.trace, own.get(vertex)?.value, view.step);
    return record ? valueIn(record, field) : valued.get(vertex)?.value;
  };
  const marks = marksOf(view, subject, network, verdict, [flags ?? [], values ?? []].flat());
  const shapes = drawGraph(
    dataOf(network),
    sheetOf(view, marks, pointersOf(view, subject, network, verdict, companions)),
    {
      directed: isDirected,
      whole: dataOf(whole),
      name: (vertex) =>
        spell(view, network.vertices.get(vertex as string) ?? whole.vertices.get(vertex as string), 8),
      note: values || field ? (vertex) => spell(view, noteOf(vertex as string), 6) || undefined : undefined,
      wash: (vertex) => (flagged.get(vertex as string)?.value === true ? 'settled' : undefined),
    },
  );

  const spots = new Map<string, Spot>();
  if (verdict.reading.kind !== 'edges')
    for (const [vertex, { key, value }] of own) {
      const spot = spotIn(view, subject.value, nameOf(subject), key);
      const noted = values && valued.get(vertex);
      spots.set(
        `vertex ${vertex}`,
        noted
          ? spotIn(view, values.value, nameOf(values), noted.key)
          : isObject(value)
            ? { object: value.ref, name: spot.name }
            : spot,
      );
    }
  const legend = [
    (values || field) && `beside each: ${values ? nameOf(values) : field}`,
    flags && `✓ ${nameOf(flags)}`,
    isSpare && '0 is unused',
  ];
  const { left, right, bottom } = boundsOf(shapes.filter(({ key }) => key.startsWith('room')));
  const note: Shape = {
    kind: 'label',
    key: 'legend',
    role: 'index',
    text: legend.filter(Boolean).join('   '),
    x: (left + right) / 2,
    y: bottom + 2,
  };
  return { shapes: [...shapes, note.text ? note : roomAt('legend', note.x, note.y)], spots };
}
