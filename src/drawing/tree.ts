import { hierarchy, tree } from 'd3-hierarchy';
import { fieldsOf, isObject } from '../engine/values/fields.ts';
import { entriesOf, hasField, linkOf, nodeText } from './nodes.ts';
import {
  boundsOf,
  clamp,
  emptyNote,
  labelWidth,
  shifted,
  textOf,
  widthFor,
  type Box,
  type Point,
  type Shape,
  type Sheet,
  type Tone,
} from './shapes.ts';

export interface Branch {
  key: string;
  text: string;
  /** A binary node has exactly two, of which either may be missing. */
  children: (Branch | undefined)[];
  isBinary?: boolean;
  /** On the edge from its parent. */
  edge?: string;
  edgeTone?: Tone;
  /** Set if it is the node that refers to its parent, so that the edge is an arrow upward. */
  pointsUp?: boolean;
  /** Beneath the node. */
  note?: string;
  isDouble?: boolean;
  isSlot?: boolean;
  /** Set if it stands for nodes that are left out. */
  isStub?: boolean;
  tone?: Tone;
  pointers?: string[];
}

const MOST_NODES = 63;
export const NODE = 36;
const STEM = 19;
const BESIDE_STEM = 5;
/** The space between neighbors, from the most wanted to the least that keeps them apart. */
const GAPS = [18, 14, 10, 7, 5, 3];

function namesFor(sheet: Sheet, target: unknown): string[] {
  return sheet.pointers.filter((pointer) => pointer.target === target).map(({ name }) => name);
}

export interface TreeOptions {
  text?: (node: object) => unknown;
  note?: (node: object) => unknown;
}

/** A trie's children are drawn in alphabetical order, whichever was added first. */
function childEntries(children: unknown): [unknown, unknown][] {
  const entries = entriesOf(children);
  const isByLetter = entries.every(([key]) => typeof key === 'string' && key.length === 1);
  return isByLetter ? entries.toSorted(([a], [b]) => (String(a) < String(b) ? -1 : 1)) : entries;
}

/** Linked nodes with `left` and `right`, or with `children`. `seen` collects them. */
export function branchesOf(
  root: unknown,
  sheet: Sheet,
  seen: Set<object>,
  { text, note }: TreeOptions = {},
): Branch | undefined {
  const pending: [object, Branch][] = [];
  const branchOf = (node: unknown, edge?: string): Branch | undefined => {
    if (!isObject(node) || seen.has(node)) return undefined;
    const key = `node ${sheet.idOf(node)}`;
    const isCut = seen.size >= MOST_NODES;
    seen.add(node);
    if (isCut) return { key, text: '…', children: [], edge };
    const own = text ? textOf(text(node)) : nodeText(node, 12);
    const endsWord =
      hasField(node, 'children') &&
      fieldsOf(node).some(([name, value]) => value === true && /end|word|term/i.test(name));
    const branch: Branch = {
      key,
      // A trie's nodes hold no text: the letter that leads there names them.
      text: own || (edge ?? ''),
      edge: own ? edge : undefined,
      children: [],
      isDouble: endsWord,
      note: note && textOf(note(node)),
      tone: sheet.marks.get(node),
      pointers: namesFor(sheet, node),
    };
    pending.push([node, branch]);
    return branch;
  };
  const top = branchOf(root);
  for (const [node, branch] of pending) {
    const children = linkOf(node, 'children');
    branch.isBinary = hasField(node, 'left') || hasField(node, 'right');
    const edgeOf = (key: unknown): string | undefined =>
      !Array.isArray(children)
        ? textOf(key)
        : children.length === 26
          ? String.fromCharCode(97 + Number(key))
          : undefined;
    branch.children = branch.isBinary
      ? [branchOf(linkOf(node, 'left')), branchOf(linkOf(node, 'right'))]
      : childEntries(children).flatMap(([key, child]) => branchOf(child, edgeOf(key)) ?? []);
  }
  return top;
}

/** An array read as a complete binary tree whose root is at index `first`. */
export function heapBranches(items: unknown[], sheet: Sheet, first = 0, index = first): Branch | undefined {
  if (index >= Math.min(items.length, 31 + first)) return undefined;
  const left = 2 * index + 1 - first;
  return {
    key: `slot ${index}`,
    text: textOf(items[index], 6),
    children: [left, left + 1].map((child) => heapBranches(items, sheet, first, child)),
    isBinary: true,
    isSlot: true,
    tone: sheet.marks.get(index),
    pointers: namesFor(sheet, index),
  };
}

const childrenOf = (branch: Branch): Branch[] => branch.children.filter((child) => child !== undefined);

type Positions = Map<Branch, number>;

function widestOf(branches: Branch[]): number {
  return widthFor(
    branches.map(({ text }) => text),
    NODE,
  );
}

/**
 * Edges that fan out would cross a note beneath their node. So they leave from the foot of a stem,
 * and the note stands to the right of the stem.
 */
const hasStem = (branch: Branch): boolean =>
  Boolean(branch.note) && !branch.isBinary && childrenOf(branch).length > 0;

/** How far a node's note reaches to the left and to the right of its center. */
function noteReach(branch: Branch): [left: number, right: number] {
  const width = labelWidth(branch.note ?? '');
  return hasStem(branch) ? [0, BESIDE_STEM + width] : [width / 2, width / 2];
}

/** Parents centered over their children, with the root at x = 0, as far apart as there is room for. */
function tidyPositions(root: Branch, room: number): Positions {
  const nodes = hierarchy(root, childrenOf);
  const branches = nodes.descendants().map(({ data }) => data);
  const halfOf = (branch: Branch): number => widestOf([branch]) / 2;
  const leastApart = (a: Branch, b: Branch): number => {
    const [left, right] = branches.indexOf(a) < branches.indexOf(b) ? [a, b] : [b, a];
    return Math.max(halfOf(a) + halfOf(b), noteReach(left)[1] + noteReach(right)[0] + 4);
  };
  let positions: Positions = new Map();
  for (const gap of GAPS) {
    const layout = tree<Branch>()
      .nodeSize([1, 1])
      .separation((a, b) => leastApart(a.data, b.data) + gap);
    const placed = layout(nodes).descendants();
    positions = new Map(placed.map(({ data, x }) => [data, x]));
    const left = Math.min(...placed.map(({ data, x }) => x - Math.max(halfOf(data), noteReach(data)[0])));
    const right = Math.max(...placed.map(({ data, x }) => x + Math.max(halfOf(data), noteReach(data)[1])));
    if (right - left <= room) break;
  }
  return positions;
}

/** Where the way from a node's center to `toward` crosses its outline, a circle or a pill. */
function rimOf({ x, y, width, height }: Box, toward: Point): Point {
  const length = Math.hypot(toward.x - x, toward.y - y);
  const [across, down] = [(toward.x - x) / length, (toward.y - y) / length];
  const [radius, flat] = [height / 2, (width - height) / 2];
  const toFlat = radius / Math.abs(down);
  const distance =
    Math.abs(across) * toFlat <= flat
      ? toFlat
      : flat * Math.abs(across) + Math.sqrt(radius ** 2 - (flat * down) ** 2);
  return { x: x + across * distance, y: y + down * distance };
}

function edgePoints(parent: Box, child: Box, isFromStem: boolean): Point[] {
  if (!isFromStem) return [rimOf(parent, child), rimOf(child, parent)];
  const top = { x: parent.x, y: parent.y + parent.height / 2 };
  return [top, { x: top.x, y: top.y + STEM }, { x: child.x, y: child.y - child.height / 2 }];
}

/**
 * One column for each node, in order, so that everything to the left in a tree
 * is to the left on the page, and a rotation moves nodes only up and down.
 */
function inOrderPositions(roots: Branch[], room: number): Positions {
  const inOrder = (branch: Branch | undefined, depth: number): [Branch, number][] =>
    branch
      ? [
          ...inOrder(branch.children[0], depth + 1),
          [branch, depth],
          ...inOrder(branch.children[1], depth + 1),
        ]
      : [];
  const order = roots.flatMap((root) => inOrder(root, 0));
  // Only where two trees meet can neighbors share a level, and they need a column between them.
  let last = -1;
  const columns = order.map(([, depth], index) => (last += order[index - 1]?.[1] === depth ? 2 : 1));
  const widest = widestOf(order.map(([branch]) => branch));
  // Neighbors on one level are at least two columns apart.
  const least = Math.max(widest / 2 + 2, ...order.map(([{ note = '' }]) => labelWidth(note) / 2 + 3));
  const pitch = clamp((room - widest - 30) / Math.max(last, 1), least, widest + 2);
  return new Map(order.map(([branch], index) => [branch, (columns[index] - last / 2) * pitch]));
}

function drawOneTree(root: Branch, positions: Positions): Shape[] {
  const branches = [...positions.keys()];
  const levelHeight = branches.some(hasStem) ? 70 : branches.some(({ note }) => note) ? 66 : 56;
  const lines: Shape[] = [];
  const shapes: Shape[] = [];
  const place = (branch: Branch, depth: number, parent?: Box, isFromStem = false): void => {
    const { key, text, tone, isSlot, note, edge, pointers = [] } = branch;
    const [x, y, width] = [positions.get(branch) ?? 0, depth * levelHeight, widthFor([text], NODE)];
    const box: Box = {
      kind: 'box',
      key,
      look: branch.isStub ? 'empty' : branch.isDouble ? 'double' : 'node',
      text,
      x,
      y,
      width,
      height: width > NODE + 8 ? 30 : NODE,
      tone,
      isSlot,
    };
    shapes.push(box);
    if (parent) {
      const points = edgePoints(parent, box, isFromStem);
      lines.push({
        kind: 'line',
        key: `edge ${key}`,
        role: branch.pointsUp ? 'arrow' : 'edge',
        target: parent.key,
        points: branch.pointsUp ? points.reverse() : points,
        tone: branch.edgeTone,
      });
      if (edge)
        shapes.push({
          kind: 'label',
          key: `edge label ${key}`,
          role: 'weight',
          text: edge,
          x: (x + parent.x) / 2,
          y: y - (levelHeight - (isFromStem ? STEM : 0)) / 2,
        });
    }
    if (note)
      shapes.push({
        kind: 'label',
        key: `note ${key}`,
        role: 'weight',
        text: note,
        y: y + box.height / 2 + 10,
        ...(hasStem(branch) ? { x: x + BESIDE_STEM, anchor: 'start' as const } : { x }),
      });
    // Above the node, on the side that its parent's edge leaves free.
    const side = parent && parent.x > x ? -1 : 1;
    pointers.forEach((name, lane) => {
      const place = parent
        ? { x: x + side * 6, anchor: side < 0 ? ('end' as const) : ('start' as const) }
        : { x };
      shapes.push({
        kind: 'label',
        key: `pointer ${name}`,
        role: 'pointer',
        text: name,
        y: y - box.height / 2 - 9 - lane * 14,
        ...place,
      });
    });
    for (const child of childrenOf(branch)) place(child, depth + 1, box, hasStem(branch));
  };
  place(root, 0);
  return [...lines, ...shapes];
}

/** Trees side by side. Binary ones are centered on x = 0 together; of others, the first is. */
export function drawForest(given: (Branch | undefined)[], room: number): Shape[] {
  const roots = given.filter((root) => root !== undefined);
  if (roots.length === 0) return [emptyNote(-18, 0)];
  if (roots.every(({ isBinary }) => isBinary)) {
    const positions = inOrderPositions(roots, room);
    return roots.flatMap((root) => drawOneTree(root, positions));
  }
  const shapes: Shape[] = [];
  for (const root of roots) {
    const next = drawOneTree(
      root,
      root.isBinary ? inOrderPositions([root], room) : tidyPositions(root, room),
    );
    shapes.push(
      ...shifted(next, shapes.length > 0 ? boundsOf(shapes).right - boundsOf(next).left + 8 : 0, 0),
    );
  }
  return shapes;
}
