// Reads a collection as a graph, and judges whether it is one.
import {
  contentsOf,
  entriesIn,
  isIndex,
  isList,
  isNothing,
  refOf,
  valueIn,
  type Entry,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import type { Touches } from '../touches.ts';
import type { Life } from './habits.ts';

/** Where in a collection its edges are. */
export type Reading =
  /** `list` is the field that holds a vertex's neighbors, and `to` the slot or field of an item that names one. */
  | { kind: 'lists'; list?: Stored; to?: Stored }
  | { kind: 'matrix'; isZeroAnEdge: boolean }
  | { kind: 'edges'; from: Stored; to: Stored };

export interface Connection {
  from: string;
  to: string;
  weights: Stored[];
  /** The object and the key at which the edge is stored, and the object that is the edge, or -1. */
  holder: number;
  key: Stored;
  item: number;
}

export interface Network {
  /** By `vertexName`. */
  vertices: Map<string, Stored>;
  links: Connection[];
}

const MOST_VERTICES = 30;
const MOST_LINKS = 160;

/** An object's keys are text even where its lists hold numbers, so the two are one vertex. */
export const vertexName = (vertex: Stored): string =>
  isObject(vertex) ? `#${vertex.ref}` : `=${String(vertex)}`;

const numbersBesides = (parts: Snapshot, ...taken: Stored[]): Entry[] =>
  entriesIn(parts).filter(([key, value]) => !taken.includes(key) && typeof value === 'number');

/** The graph after a step, or nothing if the data cannot be read that way then. */
export function networkAt(trace: Trace, id: number, reading: Reading, step: number): Network | undefined {
  const open = (stored: Stored): Snapshot | undefined => contentsOf(trace, stored, step);
  const contents = open({ ref: id });
  if (!contents || contents.size > (reading.kind === 'edges' ? MOST_LINKS : MOST_VERTICES + 1))
    return undefined;
  const network: Network = { vertices: new Map(), links: [] };
  const add = (vertex: Stored): string => {
    if (!network.vertices.has(vertexName(vertex))) network.vertices.set(vertexName(vertex), vertex);
    return vertexName(vertex);
  };
  const link = (from: Stored, to: Stored, weights: Stored[], holder: number, key: Stored, item = -1): void =>
    void network.links.push({ from: add(from), to: add(to), weights, holder, key, item });
  const entries = entriesIn(contents);
  // A map may have both 1 and '1' as keys, which one vertex cannot stand for.
  if (new Set(entries.map(([key]) => vertexName(key))).size < entries.length) return undefined;
  if (reading.kind !== 'edges') for (const [vertex, row] of entries) if (!isNothing(row)) add(vertex);

  for (const [vertex, value] of entries) {
    if (isNothing(value)) continue;
    const outer = open(value);
    if (!outer) return undefined;
    if (reading.kind === 'edges') {
      const [from, to] = [valueIn(outer, reading.from), valueIn(outer, reading.to)];
      if (isNothing(from) || isNothing(to)) return undefined;
      const weights = numbersBesides(outer, reading.from, reading.to).map(([, weight]) => weight);
      link(from, to, weights, id, vertex, refOf(value));
      continue;
    }
    const holder =
      reading.kind === 'lists' && reading.list !== undefined ? valueIn(outer, reading.list) : value;
    const row = open(holder);
    if (!row || row.size + network.links.length > (reading.kind === 'matrix' ? 1000 : MOST_LINKS))
      return undefined;
    for (const [key, item] of entriesIn(row)) {
      if (reading.kind === 'matrix') {
        const isEdge = item === 0 ? reading.isZeroAnEdge && key !== vertex : item && item !== Infinity;
        if (isEdge) link(vertex, key, [item], refOf(holder), key);
      } else if (!isList(row)) link(vertex, key, [item], refOf(holder), key);
      else if (reading.to === undefined) link(vertex, item, [], refOf(holder), key);
      else {
        const parts = open(item);
        if (!parts) return undefined;
        const weights = numbersBesides(parts, reading.to).filter(
          ([, each], _, all) => all.length === 1 || each !== vertex,
        );
        link(
          vertex,
          valueIn(parts, reading.to),
          weights.map(([, weight]) => weight),
          refOf(holder),
          key,
          refOf(item),
        );
      }
    }
  }
  return network.vertices.size > MOST_VERTICES + 1 || network.links.length > MOST_LINKS ? undefined : network;
}

/** No edge leads back to its own vertex, and none is there twice. */
const isSimple = ({ links }: Network): boolean =>
  links.every(({ from, to }) => from !== to) &&
  new Set(links.map(({ from, to }) => `${from} ${to}`)).size === links.length;

/** The step at which the collection and its rows held the most. */
function richestStep(trace: Trace, { fullest }: Life): number {
  const sizeAt = (step: number): number =>
    fullest.contents.values.reduce((sum: number, row) => sum + (contentsOf(trace, row, step)?.size ?? 0), 0);
  const changes = fullest.contents.values.flatMap((row) => trace.objects[refOf(row)]?.from.slice(0, 8) ?? []);
  const steps = [...new Set(changes)]
    .filter((step) => step >= fullest.step)
    .sort((a, b) => a - b)
    .slice(0, 40);
  const last = contentsOf(trace, fullest.contents.values.findLast(isObject)) ? [trace.steps.kind.length] : [];
  return [...steps, ...last].reduce(
    (best, step) => (sizeAt(step) >= sizeAt(best) ? step : best),
    fullest.step,
  );
}

function listReadings(trace: Trace, rows: Snapshot[], step: number): Reading[] {
  const open = (stored: Stored): Snapshot | undefined => contentsOf(trace, stored, step);
  const fields =
    rows[0].kind === 'object' ? entriesIn(rows[0]).filter(([, value]) => isList(open(value))) : [];
  return [undefined, ...fields.map(([field]) => field)].flatMap((list) => {
    const lists = list === undefined ? rows : rows.map((row) => open(valueIn(row, list)));
    const item = open(lists.find((each) => isList(each) && each?.size)?.values[0]);
    const slots = item && item.size <= 4 ? entriesIn(item).map(([slot]) => slot) : [];
    return [undefined, ...slots].map((to): Reading => ({ kind: 'lists', list, to }));
  });
}

/** Whether the run takes neighbors out of the lists and then looks them up, other than by counting through. */
function isWalked(touches: Touches, { usage }: Life, { links }: Network): boolean {
  const firstSeen = new Map<string, number>();
  for (const { holder, key, to } of links) {
    const visit = touches
      .usageOf(holder)
      .visits.find((each) => each.site.kind !== 'write' && each.key === key);
    if (visit) firstSeen.set(to, Math.min(visit.step, firstSeen.get(to) ?? Infinity));
  }
  return usage.sites.some((site) => {
    const visits = usage.visits.filter((visit) => visit.site === site && site.isKeyed);
    const keys = visits.filter(({ key }, at) => at === 0 || key !== visits[at - 1].key);
    const found = keys.filter(({ key, step }) => (firstSeen.get(vertexName(key)) ?? Infinity) <= step);
    return found.length >= 2 && found.length >= keys.length / 2;
  });
}

/** Whether the items are filed under a hash of something that they hold, and only happen to be small numbers. */
function isHashed(trace: Trace, { links, vertices }: Network, size: number, step: number): boolean {
  const parts = links.map(({ item }) =>
    item < 0 ? [] : (contentsOf(trace, { ref: item }, step)?.values ?? []),
  );
  const isNumbered = links.every(({ from }) => isIndex(vertices.get(from)));
  if (isNumbered && parts.flat().some((part) => typeof part === 'string')) return true;
  const isFiledBy = (slot: number): boolean =>
    links.every(({ from }, at) => (parts[at][slot] as number) % size === vertices.get(from));
  return parts[0].some((_, slot) => isFiledBy(slot) && parts.some((each) => (each[slot] as number) >= size));
}

export interface Verdict {
  reading: Reading;
  /** Whether the run leaves no real doubt. Otherwise the graph is only offered. */
  isSure: boolean;
  /** The graph at its largest. */
  network: Network;
}

function asLists(
  trace: Trace,
  touches: Touches,
  id: number,
  life: Life,
  rows: Snapshot[],
  step: number,
): Verdict | undefined {
  const { kind } = life.fullest.contents;
  const keys = entriesIn(life.fullest.contents).map(([key]) => key);
  const names = new Set(keys.map(vertexName));
  const verdicts = listReadings(trace, rows, step).flatMap((reading) => {
    const network = networkAt(trace, id, reading, step);
    if (!network || network.links.length === 0) return [];
    const { links, vertices } = network;
    const strangers = [...vertices].filter(([name]) => !names.has(name));
    if (
      strangers.some(
        ([, vertex]) => kind === 'array' || isNothing(vertex) || isObject(vertex) !== isObject(keys[0]),
      )
    )
      return [];
    if (links.some(({ weights }) => weights.some(isObject)) || !links.some(({ to }) => names.has(to)))
      return [];

    const rowSites = [...new Set(links.map(({ holder }) => holder))].flatMap(
      (row) => touches.usageOf(row).sites,
    );
    const isLooped = rowSites.some(
      (site) => site.kind === 'turn' || site.name === 'push' || site.name === 'forEach',
    );
    const isOverwritten = rows.every(isList) && rowSites.some((site) => site.kind === 'write');
    const isPlain = reading.kind === 'lists' && reading.to === undefined;
    const isEven = kind === 'array' && isPlain && rows.every(({ size }) => size === rows[0].size);
    const [simple, walked] = [isSimple(network), isWalked(touches, life, network)];
    if (!simple && (!walked || isEven || !isLooped || isOverwritten)) return [];
    if (strangers.length > 0 && !walked && links.filter(({ to }) => names.has(to)).length < links.length / 2)
      return [];
    // A list of results grows by whole rows, where a graph's rows start empty or are all there from the start.
    const growsByRows =
      kind === 'array' &&
      life.usage.methods.has('push') &&
      links.every(({ holder }) => trace.objects[holder].from.length === 1);
    const isNamed = keys.every((key) => !/^=\d+$/.test(vertexName(key)));
    const looksRight =
      simple &&
      !isHashed(trace, network, keys.length, step) &&
      !isEven &&
      !growsByRows &&
      (strangers.length === 0 || isNamed);
    const isSure = !isOverwritten && (looksRight || (walked && (!isEven || isLooped)));
    return [{ reading, network, isSure, simple }];
  });
  return (
    verdicts.find(({ isSure, simple }) => isSure && simple) ??
    verdicts.find(({ isSure }) => isSure) ??
    verdicts[0]
  );
}

function matrixReading(rows: Snapshot[], size: number): Reading | undefined {
  const cells = rows.flatMap(({ values }) => values);
  const isSquare = rows.length === size && rows.every((row) => row.kind === 'array' && row.size === size);
  if (!isSquare || !cells.every((cell) => typeof cell === 'number' || typeof cell === 'boolean'))
    return undefined;
  const diagonal = new Set(rows.map(({ values }, at) => values[at]));
  const isBlank = diagonal.size === 1 && [0, 1, false, Infinity].some((blank) => diagonal.has(blank));
  return isBlank ? { kind: 'matrix', isZeroAnEdge: cells.includes(Infinity) } : undefined;
}

function edgeReading(rows: Snapshot[]): Reading | undefined {
  if (
    !rows.every(
      ({ kind, size }) =>
        (kind === 'array' || kind === 'object') && size === rows[0].size && size >= 2 && size <= 3,
    )
  )
    return undefined;
  const [from, to] = entriesIn(rows[0]).map(([slot]) => slot);
  const [starts, ends] = [from, to].map((slot) => rows.map((row) => valueIn(row, slot)));
  const isVertex = (end: Stored): boolean =>
    typeof end === typeof starts[0] && (isIndex(end) || typeof end === 'string' || isObject(end));
  const isJoined = starts.some((start) => ends.some((end) => vertexName(end) === vertexName(start)));
  const hasLoops = starts.some((start, at) => vertexName(start) === vertexName(ends[at]));
  return [...starts, ...ends].every(isVertex) && isJoined && !hasLoops
    ? { kind: 'edges', from, to }
    : undefined;
}

/** How a collection can be read as a graph, if it can. */
export function graphVerdict(trace: Trace, touches: Touches, id: number, life: Life): Verdict | undefined {
  const { contents } = life.fullest;
  if (
    contents.kind === 'set' ||
    contents.size < 2 ||
    contents.size > MOST_LINKS ||
    !contents.values.some(isObject)
  )
    return undefined;
  const step = Math.min(
    richestStep(trace, life),
    contentsOf(trace, { ref: id })?.size === contents.size ? Infinity : life.fullest.step,
  );
  const rows = entriesIn(contents).flatMap(([, row]) => contentsOf(trace, row, step) ?? []);
  if (rows.length === 0) return undefined;
  const lists =
    contents.size <= MOST_VERTICES + 1 ? asLists(trace, touches, id, life, rows, step) : undefined;
  if (lists?.isSure || contents.kind !== 'array') return lists;
  const reading = matrixReading(rows, contents.size) ?? edgeReading(rows);
  const network = reading && networkAt(trace, id, reading, step);
  return reading && network?.links.length ? { reading, network, isSure: false } : lists;
}
