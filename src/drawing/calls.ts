import { hierarchy, tree, type HierarchyPointNode } from 'd3-hierarchy';
import { drawStack } from './stack.ts';
import {
  emptyNote,
  labelWidth,
  textOf,
  widthFor,
  type Box,
  type Label,
  type Line,
  type Point,
  type Shape,
  type Sheet,
} from './shapes.ts';

export interface CallRecord {
  id: number;
  /** The id of the call that made this one. */
  caller: number;
  label: string;
  /** Set once it has returned; empty for a call that returns nothing. */
  result?: string;
  /** Set once it has ended by throwing, and so with no result. */
  hasThrown?: boolean;
  /** Set if it stands for calls that are left out. */
  isGap?: boolean;
}

type Wording = Pick<CallRecord, 'label' | 'result' | 'hasThrown'>;

const HEIGHT = 30;
const EDGE_HEIGHT = 20;
/** The band beneath a call that holds its result, and that no edge crosses. */
const RESULT_HEIGHT = 19;
/** Between neighbors. The last still leaves room for the mark on a corner. */
const GAPS = [20, 13, 7];
/** Stands above the outermost calls, so that several are laid out as one tree. */
const OUTSIDE: CallRecord = { id: -1, caller: -2, label: '' };

const endText = ({ result = '', hasThrown }: Wording): string =>
  hasThrown ? '× threw' : result && `→ ${result}`;

/** A long label needs padding to clear the round ends of its box. */
const widthOf = ({ label }: Wording): number => widthFor([label], HEIGHT) + (label.length > 3 ? 10 : 0);

const reach = (call: Wording): number => Math.max(widthOf(call), labelWidth(endText(call))) / 2;

/** The least width that a call takes in a row. */
export const spaceFor = (call: Wording): number => 2 * reach(call) + GAPS[GAPS.length - 1];

/** Callers centered over their calls, as far apart as `room` allows, in the order of calling. */
function layOut(plan: CallRecord[], room: number): HierarchyPointNode<CallRecord>[] {
  const root = hierarchy(OUTSIDE, ({ id }) => plan.filter(({ caller }) => caller === id));
  let nodes: HierarchyPointNode<CallRecord>[] = [];
  for (const gap of GAPS) {
    const layout = tree<CallRecord>()
      .nodeSize([1, 1])
      .separation((a, b) => reach(a.data) + reach(b.data) + gap);
    nodes = layout(root).descendants().slice(1);
    const sides = nodes.flatMap(({ x, data }) => [x - reach(data), x + reach(data)]);
    if (Math.max(...sides) - Math.min(...sides) <= room - 10) break;
  }
  return nodes.sort((a, b) => a.data.id - b.data.id);
}

/**
 * The calls so far: the running one looked at, those that returned settled. Given
 * the `plan` of the whole run, later calls are outlined, and no call ever moves.
 */
export function drawCallTree(
  calls: CallRecord[],
  current: number,
  room: number,
  plan: CallRecord[] = calls,
): Shape[] {
  if (plan.length === 0) return [emptyNote(-18, 0)];
  // A chain has room for results at its side, which keeps it short.
  const isChain = plan.every(({ caller }, at) => caller === (plan[at - 1]?.id ?? -1));
  const band = !isChain && plan.some(({ result }) => result !== '') ? RESULT_HEIGHT : 0;
  const at = ({ x, depth }: HierarchyPointNode<CallRecord>, drop = 0): Point => ({
    x,
    y: (depth - 1) * (HEIGHT + band + EDGE_HEIGHT) + drop,
  });

  const lines: Line[] = [];
  const shapes: Shape[] = [];
  for (const node of layOut(plan, room)) {
    const { id } = node.data;
    const call = calls.find((each) => each.id === id);
    const fork = at(node, HEIGHT / 2 + band);
    const box = boxOf(node.data, at(node), call, current);
    shapes.push(box);
    if (call && endText(call)) shapes.push(resultOf(box, endText(call), isChain));
    else if (node.children && band > 0) lines.push(edge(`stem ${id}`, at(node, HEIGHT / 2), fork));
    for (const child of node.children ?? [])
      lines.push(edge(`edge call ${child.data.id}`, fork, at(child, -HEIGHT / 2)));
  }
  return [...lines, ...shapes];
}

const edge = (key: string, ...points: Point[]): Line => ({ kind: 'line', key, role: 'edge', points });

/** `call` is the planned call as it stands now, if it has begun. */
function boxOf(planned: CallRecord, place: Point, call: CallRecord | undefined, current: number): Box {
  const { id, label } = planned;
  const box = { kind: 'box', width: widthOf(planned), height: HEIGHT, ...place } as const;
  // An outline has a key of its own, so that the call counts as new when it comes.
  if (!call) return { ...box, key: `later call ${id}`, look: 'empty', text: id === 0 ? label : '' };
  if (call.isGap) return { ...box, key: `gap ${id}`, look: 'empty', text: label };
  const tone = id === current ? 'look' : call.result === undefined ? undefined : 'settled';
  return { ...box, key: `call ${id}`, look: 'node', text: label, tone };
}

function resultOf({ key, x, y, width }: Box, text: string, isBeside: boolean): Label {
  const place = isBeside
    ? { x: x + width / 2 + 8, y, anchor: 'start' as const }
    : { x, y: y + (HEIGHT + RESULT_HEIGHT) / 2 };
  return { kind: 'label', key: `note ${key}`, role: 'weight', text, ...place };
}

export function drawCallStack(calls: CallRecord[], sheet: Sheet): Shape[] {
  const result = calls.at(-1)?.result;
  return drawStack(
    calls.map(({ label }) => label),
    { ...sheet, marks: new Map([[calls.length - 1, 'look']]) },
    26,
    result === undefined ? '← running' : `← returns ${result && textOf(result, 6)}`.trim(),
  );
}
