export type Literal = string | number | boolean;

/** What a value is made of. Types, a file's own calls and trials all describe arguments this way. */
export type Shape =
  | { kind: 'unknown' }
  | Scalar
  | { kind: 'bigint' }
  | { kind: 'boolean' }
  | { kind: 'date' }
  /** A union of literals, or an enum's values. */
  | { kind: 'oneOf'; values: Literal[] }
  | ArrayShape
  | { kind: 'tuple'; parts: Shape[] }
  | { kind: 'set'; of: Shape }
  | MapShape
  | RecordShape
  /** A link to another value of the nearest enclosing record, as in a list or a tree. */
  | { kind: 'self' }
  /** Arrays within arrays to any depth, with `of` at the bottom. */
  | { kind: 'nested'; of: Shape; hasObjects?: boolean }
  /** An object that only its own class's methods can fill, such as a heap. */
  | { kind: 'instance'; className: string }
  | { kind: 'callback'; arity: number; returns: Shape };

export interface Scalar {
  kind: 'number' | 'text';
  /** It names a vertex of the graph that it is part of. */
  isVertex?: boolean;
  /** A number from 0 up to 1. */
  isFraction?: boolean;
  mayBeNegative?: boolean;
  /** Whether a number is only compared with the items beside it, where trials could tell. */
  isTarget?: boolean;
  /** Beside a graph, the work grows with it, so it is no vertex. */
  isCount?: boolean;
  /** Text of a single character. */
  isCharacter?: boolean;
  /** The only characters that the text may have. */
  alphabet?: string;
  /** Text that is one row of a grid. */
  isRow?: boolean;
  /** The code reads the text's character codes, so it may rely on their range. */
  isCoded?: boolean;
  /** What the file's own calls had here. */
  seen?: Literal[];
  /** Parts that a number beside a collection cannot play, since the code then reads past the end. */
  unfit?: string[];
}

export interface ArrayShape {
  kind: 'array';
  of: Shape;
  /** A typed array's class, such as `Int32Array`. */
  typed?: string;
  isSorted?: boolean;
  /** The items that the file's own call had. */
  seen?: unknown[];
  /** As a graph, it lists each edge from both ends. */
  isUndirected?: boolean;
}

export interface MapShape {
  kind: 'map';
  key: Shape;
  value: Shape;
  /** A plain object in the place of a `Map`. */
  isObject?: boolean;
  isUndirected?: boolean;
}

export interface RecordShape {
  kind: 'record';
  fields: Record<string, Shape>;
  /** Set if it is an instance of a class of the file's, such as a node. */
  className?: string;
  /** In a recursive union such as an expression tree, the fields of the variant that has no links. */
  leaf?: Record<string, Shape>;
  /** It is looked up by its identity, as a vertex object is. */
  isVertex?: boolean;
  /** As a list, its last node may link back. */
  mayLoop?: boolean;
}

export const UNKNOWN: Shape = { kind: 'unknown' };
export const NUMBER: Scalar = { kind: 'number' };
export const TEXT: Scalar = { kind: 'text' };

/** The places of a tuple or the fields of a record. Other shapes have none. */
export function partsOf(shape: Shape): [string | number, Shape][] {
  return shape.kind === 'tuple'
    ? [...shape.parts.entries()]
    : shape.kind === 'record'
      ? Object.entries(shape.fields)
      : [];
}

/** A shape and all that it is built of. */
export function shapesIn(shape: Shape): Shape[] {
  const inner =
    shape.kind === 'map'
      ? [shape.key, shape.value]
      : 'of' in shape
        ? [shape.of]
        : partsOf(shape).map(([, part]) => part);
  return [shape, ...inner.flatMap(shapesIn)];
}

/** Whether it leads to another value of the enclosing record. */
export function hasLink(shape: Shape): boolean {
  if (shape.kind === 'tuple') return shape.parts.some(hasLink);
  if (shape.kind === 'map') return hasLink(shape.value);
  return shape.kind === 'self' || ('of' in shape && hasLink(shape.of));
}

export const isLinked = (shape: Shape): shape is RecordShape =>
  shape.kind === 'record' && Object.values(shape.fields).some(hasLink);

export const isVertex = (shape: Shape): boolean => 'isVertex' in shape && shape.isVertex === true;

/** How an array or a map holds a graph, if it does. */
export function graphFormOf(shape: Shape): 'edges' | 'neighbors' | undefined {
  const held = shape.kind === 'array' ? shape.of : shape.kind === 'map' ? shape.value : UNKNOWN;
  const namesVertex = (entry: Shape): boolean =>
    isVertex(entry) || partsOf(entry).some(([, part]) => isVertex(part));
  if (partsOf(held).length > 0)
    return partsOf(held).filter(([, part]) => isVertex(part)).length > 1 ? 'edges' : undefined;
  const entry = held.kind === 'map' ? held.key : 'of' in held ? held.of : UNKNOWN;
  return namesVertex(entry) ? 'neighbors' : undefined;
}

export const isGrid = (shape: Shape): boolean =>
  shape.kind === 'array' &&
  !graphFormOf(shape) &&
  (shape.of.kind === 'array' || (shape.of.kind === 'text' && shape.of.isRow === true));
