import { preview } from '../engine/values/preview.ts';

/** The one color language of every picture. Each tone has a cue besides color. */
export const TONES = ['look', 'changed', 'settled', 'out'] as const;
export type Tone = (typeof TONES)[number];
export const TONE_NAMES: Record<Tone, string> = {
  look: 'looked at',
  changed: 'changed',
  settled: 'settled',
  out: 'ruled out',
};

export interface Point {
  x: number;
  y: number;
}

interface Keyed {
  /** The same for the same thing in every frame, so that it can be followed. */
  key: string;
  tone?: Tone;
  /** How far away it was in the frame before. */
  from?: Point;
}

/** Centered on its point. */
export interface Box extends Keyed, Point {
  kind: 'box';
  width: number;
  height: number;
  text: string;
  look: 'cell' | 'node' | 'double' | 'bar' | 'water' | 'empty' | 'key';
  /** A region's tone, which a mark or a change overrides. */
  wash?: Tone;
  /** Set on slots between which values move. */
  isSlot?: boolean;
}

export interface Label extends Keyed, Point {
  kind: 'label';
  text: string;
  role: 'index' | 'pointer' | 'note' | 'weight';
  anchor?: 'start' | 'end';
}

export interface Line extends Keyed {
  kind: 'line';
  /** Two points make a straight line, four a curve, others a polyline. */
  points: Point[];
  role: 'edge' | 'arrow' | 'pointer' | 'bracket';
  /** What it leads to, to notice when a link is redirected. */
  target?: string;
}

export type Shape = Box | Label | Line;

export interface Drawing {
  key: string;
  title: string;
  /** The picture in words, for screen readers. */
  description: string;
  shapes: Shape[];
}

export interface Pointer {
  name: string;
  target: unknown;
}

/** What every kind of picture is given besides its data. */
export interface Sheet {
  /** The room there is, in pixels. */
  width: number;
  idOf(value: object): number;
  /** Tones by index, key, vertex or node; by `pairKey` for cells and edges. */
  marks: Map<unknown, Tone>;
  pointers: Pointer[];
  /** Puts a value into words, in place of `textOf`. */
  spell?(value: unknown, room?: number): string;
}

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The room for a picture on a laptop and on a phone. */
export const WIDE = 640;
export const NARROW = 312;
export const CELL_HEIGHT = 40;
const CHARACTER = 8.5;
const LABEL_CHARACTER = 7.25;
const MARGIN = 5;

export const pairKey = (first: unknown, second: unknown): string => `${String(first)}\u0000${String(second)}`;
export const labelWidth = (text: string): number => text.length * LABEL_CHARACTER;
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** Wide enough for the longest text, and at least `least`. */
export function widthFor(texts: string[], least: number): number {
  return texts.reduce((most, text) => Math.max(most, text.length * CHARACTER + 10), least);
}

/** A value as a picture shows it: short, and text without its quotes. */
export function textOf(value: unknown, room = 16): string {
  if (value === undefined) return '';
  if (value === ' ') return '␣';
  if (typeof value === 'number') {
    if (Math.abs(value) === Infinity) return value > 0 ? '∞' : '-∞';
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
  }
  const text = typeof value === 'string' && value !== '' ? value : preview(value, room + 4);
  return text.length > room + 4 ? `${text.slice(0, room + 3)}…` : text;
}

export const textOn = (sheet: Sheet, value: unknown, room?: number): string =>
  (sheet.spell ?? textOf)(value, room);

/** Shows nothing, but makes the picture reach this far. */
export function roomAt(name: string, x: number, y: number): Label {
  return { kind: 'label', key: `room ${name}`, role: 'index', text: '', x, y };
}

function extentOf(shape: Shape): Point[] {
  if (shape.kind === 'line') return shape.points;
  const { x, y } = shape;
  const [width, height] = shape.kind === 'box' ? [shape.width, shape.height] : [labelWidth(shape.text), 14];
  const anchor = shape.kind === 'label' ? shape.anchor : undefined;
  const left = anchor === 'start' ? x : anchor === 'end' ? x - width : x - width / 2;
  const textAbove = shape.kind === 'box' && shape.look === 'bar' && shape.text ? 16 : 0;
  return [
    { x: left, y: y - height / 2 - textAbove },
    { x: left + width, y: y + height / 2 },
  ];
}

export function boundsOf(shapes: Shape[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of shapes.length > 0 ? shapes.flatMap(extentOf) : [{ x: 0, y: 0 }]) {
    bounds.left = Math.min(bounds.left, Math.floor(x - MARGIN));
    bounds.top = Math.min(bounds.top, Math.floor(y - MARGIN));
    bounds.right = Math.max(bounds.right, Math.ceil(x + MARGIN));
    bounds.bottom = Math.max(bounds.bottom, Math.ceil(y + MARGIN));
  }
  return bounds;
}

export function shifted(shapes: Shape[], dx: number, dy: number): Shape[] {
  const move = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  return shapes.map((shape) =>
    shape.kind === 'line' ? { ...shape, points: shape.points.map(move) } : { ...shape, ...move(shape) },
  );
}

export const pointAlong = (p: Point, q: Point, share: number): Point => ({
  x: p.x + (q.x - p.x) * share,
  y: p.y + (q.y - p.y) * share,
});

export const distance = (p: Point, q: Point): number => Math.hypot(q.x - p.x, q.y - p.y);

/** The part of the way from `a` to `b` that lies outside both boxes. */
export function between(a: Box, b: Box, gap = 2): Point[] {
  const edge = (box: Box, toward: Point): Point => {
    const [dx, dy] = [toward.x - box.x, toward.y - box.y];
    const [halfWidth, halfHeight] = [box.width / 2 + gap, box.height / 2 + gap];
    const isRound = box.look !== 'cell' && box.width === box.height;
    const share = isRound
      ? halfWidth / Math.hypot(dx, dy)
      : Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
    return Number.isFinite(share) ? { x: box.x + dx * share, y: box.y + dy * share } : box;
  };
  return [edge(a, b), edge(b, a)];
}

/** A curve from `a` to `b` that bulges to the left of the way it goes. */
export function bowed(a: Point, b: Point, bulge: number): Point[] {
  const length = distance(a, b) || 1;
  const [nx, ny] = [((b.y - a.y) / length) * bulge, ((a.x - b.x) / length) * bulge];
  const at = (share: number): Point => {
    const { x, y } = pointAlong(a, b, share);
    return { x: x + nx, y: y + ny };
  };
  return [a, at(0.25), at(0.75), b];
}

export function emptyNote(x = 0, y = CELL_HEIGHT / 2): Label {
  return { kind: 'label', key: 'empty', text: 'empty', role: 'note', x, y, anchor: 'start' };
}

export function moreNote(count: number, x: number, y: number): Shape[] {
  return count > 0
    ? [{ kind: 'label', key: 'more', role: 'note', text: `… ${count} more`, x, y, anchor: 'start' }]
    : [];
}
