import { endOf, HEIGHT, route } from '../../drawing/list.ts';
import { drawPointers } from '../../drawing/pointers.ts';
import { clamp, labelWidth, widthFor, type Box, type Shape } from '../../drawing/shapes.ts';
import { groupsOf } from '../../engine/collections.ts';
import { refOf, stateAt, valueIn } from '../../engine/trace/contents.ts';
import { preview } from '../../engine/values/preview.ts';
import { linkKey, type NodeSketch } from './leftovers.ts';
import type { Link } from './links.ts';
import { chainsOf } from './list-order.ts';
import type { Appearance, Web } from './web.ts';

const ROW_HEIGHT = 92;
/** Room at the end of a row for `→null`. */
const END = 50;

interface Seat {
  row: number;
  column: number;
}

/** A chain starts a row, and goes on in the next if it must. Lone nodes share one, each near what it links to. */
function seatsOf(web: Web, chains: number[][], perRow: number): Map<number, Seat> {
  const seats = new Map<number, Seat>();
  let row = 0;
  for (const chain of chains.filter(({ length }) => length > 1)) {
    chain.forEach((id, at) => seats.set(id, { row: row + Math.floor(at / perRow), column: at % perRow }));
    row += Math.ceil(chain.length / perRow);
  }
  const taken: Seat[] = [];
  for (const [id] of chains.filter(({ length }) => length === 1)) {
    const beside = seats.get(web.linksFrom(id).find(web.isMain)?.to ?? -1);
    const seat = { row, column: beside && beside.row < row ? Math.max(0, beside.column - 0.5) : 0 };
    while (taken.some((other) => other.row === seat.row && Math.abs(other.column - seat.column) < 1))
      if (++seat.column > perRow - 1) Object.assign(seat, { row: seat.row + 1, column: 0 });
    taken.push(seat);
    seats.set(id, seat);
  }
  return seats;
}

export function asList(web: Web): NodeSketch {
  const { trace, marks, step, width: room } = web.moment;
  const { main, back, chain } = web.family;
  const shown = web.nearest(room < 400 ? 15 : 24);
  const looks = new Map([...shown].map((id) => [id, web.appearanceOf(id)]));
  const chains = chainsOf(web, shown);
  const width = widthFor(
    [...looks.values()].map(({ text }) => text),
    room < 400 ? 34 : 44,
  );
  const longest = Math.max(...chains.map(({ length }) => length));
  const noteWidth = Math.max(...[...looks.values()].map(({ note = '' }) => labelWidth(note)));
  const pitch = Math.max(width + clamp((room - END) / longest - width, 20, 34), noteWidth + 8);
  const perRow = Math.max(2, Math.floor((room - END - width) / pitch) + 1);
  const seats = seatsOf(web, chains, perRow);
  const noteHeight = web.family.notes.length > 0 ? 14 : 0;

  const boxes = new Map<number, Box>();
  const shapes: Shape[] = [];
  for (const [id, { row, column }] of seats) {
    const { key, text, tone, note, isDouble } = looks.get(id) as Appearance;
    const [x, y] = [column * pitch, row * (ROW_HEIGHT + noteHeight)];
    boxes.set(id, {
      kind: 'box',
      key,
      look: isDouble ? 'double' : 'cell',
      text,
      x,
      y,
      width,
      height: HEIGHT,
      tone,
    });
    if (note)
      shapes.push({
        kind: 'label',
        key: `note ${key}`,
        role: 'weight',
        text: note,
        x,
        y: y + HEIGHT / 2 + 10,
      });
  }

  const follows = (a?: Seat, b?: Seat): boolean => a?.row === b?.row && a?.column === (b?.column ?? NaN) - 1;
  const wraps = (a?: Seat, b?: Seat): boolean =>
    a?.column === perRow - 1 && b?.column === 0 && b.row === a.row + 1;
  const covered = new Set<Link>();
  for (const [id, box] of boxes) {
    const links = web.linksFrom(id);
    for (const link of links.filter(
      ({ field, holder }) => holder === id && (field === main[0] || field === back),
    )) {
      const [a, b, to] = [seats.get(id), seats.get(link.to), boxes.get(link.to)];
      const isWrap = wraps(a, b) || wraps(b, a);
      // A link back is told by its place, beside the link that it answers. Any other needs its name.
      const isInPlace = link.field === back ? follows(b, a) || wraps(b, a) : follows(a, b) || wraps(a, b);
      if (!to || !(isInPlace || (!back && (follows(b, a) || isWrap)))) continue;
      const isMutual = web.linksFrom(link.to).some((other) => other.to === id && web.isMain(other));
      const lift = back || isMutual ? (follows(a, b) || wraps(a, b) ? -6 : 6) : 0;
      // Between rows it passes beneath the notes.
      const points = route(box, to, lift, pitch, isWrap).map(({ x, y }) => {
        const drop = y - Math.min(box.y, to.y);
        return { x, y: isWrap && drop > HEIGHT / 2 + 5 && drop < ROW_HEIGHT / 2 ? y + noteHeight : y };
      });
      shapes.push({
        kind: 'line',
        key: linkKey(link),
        role: 'arrow',
        target: to.key,
        points,
        tone: marks.ofLink(link),
      });
      covered.add(link);
    }
    const value = valueIn(stateAt(trace, id, step), main[0]);
    const next = links.find((link) => link.field === main[0] && link.holder === id);
    if (boxes.has(next?.to ?? -1) || (!next && refOf(value) >= 0)) continue;
    if (next) covered.add(next);
    const isBeside = ![...boxes.values()].some(({ x, y }) => y === box.y && x > box.x);
    const end = endOf(box, next ? '…' : preview(value, 8), isBeside);
    shapes.push({
      ...end,
      y: end.y + (isBeside ? 0 : noteHeight),
      tone: marks.ofPlace(id, [main[0], value]),
    });
  }
  for (const row of groupsOf(boxes, ([, { y }]) => y).values()) {
    const pointers = row.flatMap(([id, { x, y }]) =>
      (looks.get(id) as Appearance).pointers.map((name) => ({ name, x, y: y - HEIGHT / 2 })),
    );
    shapes.push(...drawPointers(pointers, -1));
  }
  const legend = chain ? [`the list follows ${chain}`] : [];
  return { shapes: [...shapes, ...boxes.values()], boxes, covered, legend, entrance: 'left' };
}
