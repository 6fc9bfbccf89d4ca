export type Literal = string | number | boolean;

/** What a value is made of. Types, a file's own calls and trials all describe arguments this way. */
export type Shape =
  | { kind: 'unknown' }
  | Scalar
  | { kind: 'bigint' }
  | { kind: 'boolean' }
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
  | { kind: 'nested'; of: Shape }
  /** An object that only its own class's methods can fill, such as a heap. */
  | { kind: 'instance'; className: string }
  | { kind: 'callback'; arity: number; returns: Shape };

export interface Scalar {
  kind: 'number' | 'text';
  /** It names a vertex of the graph that it is part of. */
  isVertex?: boolean;
  /** A number from 0 up to 1. */
  isFraction?: boolean;
  /** Text of a single character. */
  isCharacter?: boolean;
  /** The only characters that the text may have. */
  alphabet?: string;
}

export interface ArrayShape {
  kind: 'array';
  of: Shape;
  /** A typed array's class, such as `Int32Array`. */
  typed?: string;
  isSorted?: boolean;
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
}

export const UNKNOWN: Shape = { kind: 'unknown' };
export const NUMBER: Scalar = { kind: 'number' };
export const TEXT: Scalar = { kind: 'text' };
