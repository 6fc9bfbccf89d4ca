import { isObject } from '../engine/values/fields.ts';
import { backLinkName, chainFrom, linkOf, nodeText } from './nodes.ts';
import { drawPointers } from './pointers.ts';
import {
  between,
  bowed,
  clamp,
  emptyNote,
  widthFor,
  type Box,
  type Label,
  type Point,
  type Shape,
  type Sheet,
} from './shapes.ts';

const MOST_NODES = 24;
export const HEIGHT = 36;
const ROW_HEIGHT = 104;
/** A lone node hangs closer to the row above, and is named from below. */
const LONE_DROP = 68;

/** Every chain that the roots lead into, each starting as far back as is known. */
function chainsOf(roots: unknown[]): object[][] {
  const starts = roots.filter(isObject);
  const linkedTo = new Set(starts.flatMap((root) => chainFrom(root, MOST_NODES * 2).slice(1)));
  const placed = new Set<object>();
  const chains: object[][] = [];
  const [first] = starts;
  for (const root of [...starts.filter((each) => each === first || !linkedTo.has(each)), ...starts]) {
    const chain = chainFrom(root, MOST_NODES).filter((node) => !placed.has(node));
    if (chain.length === 0 || placed.size >= MOST_NODES * 2) continue;
    chains.push(chain);
    for (const node of chain) placed.add(node);
  }
  return chains;
}

/** Where the first node would be: the links that hold null, or else a note. */
function drawEmpty({ pointers }: Sheet): Shape[] {
  const nulls = pointers
    .filter(({ target }) => target === null)
    .map(({ name }) => ({ name, x: 0, y: -HEIGHT / 2 }));
  if (nulls.length === 0) return [emptyNote(-HEIGHT / 2, 0)];
  return [
    ...drawPointers(nulls, -1),
    { kind: 'label', key: 'empty', role: 'note', text: 'null', x: 0, y: -6 },
  ];
}

/** With `fixed`, nodes stay where they first appeared and only the links move. */
export function drawList(heads: unknown[], sheet: Sheet, fixed = false): Shape[] {
  let chains = chainsOf([...heads, ...sheet.pointers.map(({ target }) => target)]);
  const nodes = chains.flat();
  if (nodes.length === 0) return drawEmpty(sheet);
  nodes.forEach(sheet.idOf);
  if (fixed) chains = [nodes.toSorted((a, b) => sheet.idOf(a) - sheet.idOf(b))];
  const width = widthFor(
    nodes.map((node) => nodeText(node)),
    sheet.width < 400 ? 34 : 44,
  );
  const gap = clamp((sheet.width - 50) / chains[0].length - width, 20, 34);
  const perRow = Math.max(2, Math.floor((sheet.width - 50 + gap) / (width + gap)));

  const boxes = new Map<unknown, Box>();
  const pitch = width + gap;
  const loneRows = new Set<number>();
  let top = 0;
  for (const chain of chains) {
    const isLone = chain.length === 1 && boxes.size > 0;
    // A node on its way in or out waits beside the gap that it fills.
    const after = boxes.get(linkOf(chain[0], 'next'));
    const before = boxes.get(linkOf(chain[0], backLinkName(chain[0]) ?? 'previous'));
    const besideGap = after ? Math.max(0, after.x - pitch / 2) : before ? before.x + pitch / 2 : 0;
    const start = isLone ? besideGap : 0;
    if (isLone) loneRows.add((top += LONE_DROP - ROW_HEIGHT));
    chain.forEach((node, index) => {
      const [x, y] = [start + (index % perRow) * pitch, top + Math.floor(index / perRow) * ROW_HEIGHT];
      boxes.set(node, {
        kind: 'box',
        key: `node ${sheet.idOf(node)}`,
        look: 'cell',
        text: nodeText(node),
        x,
        y,
        width,
        height: HEIGHT,
        tone: sheet.marks.get(node),
      });
    });
    top += Math.ceil(chain.length / perRow) * ROW_HEIGHT + (isLone ? ROW_HEIGHT - LONE_DROP : 0);
  }

  const shapes: Shape[] = [];
  for (const [node, box] of boxes) {
    const back = backLinkName(node);
    for (const field of back ? ['next', back] : ['next']) {
      const [target, key] = [linkOf(node, field), `${field} ${box.key}`];
      const to = boxes.get(target);
      const lift = back ? (field === 'next' ? -6 : 6) : 0;
      if (to) {
        const wraps = to.y !== box.y && Math.abs(to.x - box.x) > 1.5 * pitch;
        shapes.push({
          kind: 'line',
          key,
          role: 'arrow',
          target: to.key,
          points: route(box, to, lift, pitch, wraps),
        });
      } else if (field === 'next') {
        const isBeside = ![...boxes.values()].some(({ x, y }) => y === box.y && x > box.x);
        shapes.push(endOf(box, isObject(target) ? '…' : 'null', isBeside));
      }
    }
  }
  for (const y of new Set([...boxes.values()].map((box) => box.y))) {
    const side = loneRows.has(y) ? 1 : -1;
    const inRow = sheet.pointers.flatMap(({ name, target }) => {
      const box = boxes.get(target);
      return box?.y === y ? [{ name, x: box.x, y: y + (side * HEIGHT) / 2 }] : [];
    });
    shapes.push(...drawPointers(inRow, side));
  }
  return [...shapes, ...boxes.values()];
}

/** What a node's link holds when that is no node in the picture. */
export function endOf({ key, x, y, width }: Box, text: string, isBeside: boolean): Label {
  const place = isBeside
    ? { x: x + width / 2 + 5, y, anchor: 'start' as const }
    : { x, y: y + HEIGHT / 2 + 10 };
  return {
    kind: 'label',
    key: `end ${key}`,
    role: 'index',
    text: `${isBeside ? '→' : '↓'}${text}`,
    ...place,
  };
}

/** The way of a link between nodes in rows. `lift` keeps two opposite links apart. */
export function route(from: Box, to: Box, lift: number, pitch: number, wraps: boolean): Point[] {
  const underside = ({ x, y }: Box, shift: number): Point => ({ x: x + shift, y: y + HEIGHT / 2 + 2 });
  if (from === to) return bowed(underside(from, 9), underside(from, -9), 26);
  const direction = Math.sign(to.x - from.x) || 1;
  if (wraps) {
    // Down into the space between the rows, along it, and in from the side.
    const [upper, lower] = from.y < to.y ? [from, to] : [to, from];
    const [y, x] = [upper.y + HEIGHT / 2 + 13 + lift / 2, lower.x - lower.width / 2 - 14 + lift / 2];
    const path = [
      underside(upper, lift),
      { x: upper.x + lift, y },
      { x, y },
      { x, y: lower.y - lift },
      { x: lower.x - lower.width / 2 - 2, y: lower.y - lift },
    ];
    return from === upper ? path : path.reverse();
  }
  if (from.y !== to.y) return between(from, to).map(({ x, y }) => ({ x: x + lift, y }));
  if (Math.abs(to.x - from.x) <= pitch + 1) return between(from, to).map(({ x, y }) => ({ x, y: y + lift }));
  return bowed(underside(from, direction * 8), underside(to, -direction * 8), -direction * (28 + lift));
}
