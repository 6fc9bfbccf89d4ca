import {
  graphFormOf,
  isGrid,
  isLinked,
  NUMBER,
  partsOf,
  TEXT,
  UNKNOWN,
  type Shape,
} from '../inputs/shape.ts';
import { linkedFormOf } from './nodes.ts';

const SELF: Shape = { kind: 'self' };
const VERTEX: Shape = { ...NUMBER, isVertex: true };
const arrayOf = (of: Shape): Shape & { kind: 'array' } => ({ kind: 'array', of });
const tupleOf = (...parts: Shape[]): Shape => ({ kind: 'tuple', parts });

/** What any argument can be made as, where the evidence fails or the reader disagrees. */
const USUAL_SHAPES: Shape[] = [
  arrayOf(NUMBER),
  NUMBER,
  TEXT,
  { ...arrayOf(NUMBER), isSorted: true },
  arrayOf(TEXT),
  arrayOf({ ...NUMBER, isFraction: true }),
  { ...arrayOf(NUMBER), typed: 'Uint8Array' },
  arrayOf(arrayOf(NUMBER)),
  arrayOf(arrayOf(TEXT)),
  arrayOf(tupleOf(NUMBER, NUMBER)),
  arrayOf(tupleOf(VERTEX, VERTEX)),
  arrayOf(tupleOf(VERTEX, VERTEX, NUMBER)),
  arrayOf(arrayOf(VERTEX)),
  { kind: 'map', key: VERTEX, value: arrayOf(VERTEX) },
  { kind: 'map', key: TEXT, value: NUMBER, isObject: true },
  { kind: 'set', of: NUMBER },
  { kind: 'record', fields: { val: NUMBER, next: SELF } },
  { kind: 'record', fields: { val: NUMBER, left: SELF, right: SELF } },
  { kind: 'nested', of: NUMBER },
  { kind: 'bigint' },
  { kind: 'boolean' },
  { kind: 'callback', arity: 2, returns: UNKNOWN },
];

export const USUAL_READINGS = new Map(USUAL_SHAPES.map((shape) => [describeShape(shape), shape]));

function pluralOf(shape: Shape): string {
  if (shape.kind === 'text') return shape.isCharacter ? 'characters' : 'words';
  if (shape.kind === 'number' || shape.kind === 'unknown')
    return 'isFraction' in shape && shape.isFraction ? 'fractions' : 'numbers';
  if (shape.kind === 'tuple') return shape.parts.length === 2 ? 'pairs' : 'tuples';
  return shape.kind === 'oneOf' ? 'given values' : isLinked(shape) ? 'linked nodes' : `${shape.kind}s`;
}

export function describeShape(shape: Shape): string {
  const form = graphFormOf(shape);
  if (form === 'edges')
    return `a list of ${'of' in shape && partsOf(shape.of).length > 2 ? 'weighted ' : ''}edges`;
  if (form) return `a graph, as ${shape.kind === 'array' ? 'an array' : 'a map'} of neighbor lists`;
  if (isLinked(shape)) return `a ${linkedFormOf(shape).replace('list', 'linked list')}`;
  switch (shape.kind as Shape['kind']) {
    case 'unknown':
      return 'a single value';
    case 'text':
      return 'isCharacter' in shape && shape.isCharacter ? 'a character' : 'text';
    case 'bigint':
      return 'a BigInt';
    case 'oneOf':
      return 'one of its listed values';
    case 'nested':
      return 'nested arrays';
    case 'callback':
      return 'a function';
  }
  if (shape.kind === 'instance') return `a ${shape.className}, filled by its own methods`;
  if (shape.kind === 'map')
    return `${shape.isObject ? 'an object' : 'a map'} from ${pluralOf(shape.key)} to ${pluralOf(shape.value)}`;
  if (shape.kind === 'set') return `a set of ${pluralOf(shape.of)}`;
  if (shape.kind !== 'array') return `a ${shape.kind}`;
  if (!isGrid(shape))
    return `${shape.isSorted ? 'a sorted' : 'an'} array of ${pluralOf(shape.of)}${shape.typed ? `, as ${shape.typed}` : ''}`;
  return `a grid of ${shape.of.kind === 'array' ? pluralOf(shape.of.of).replace('words', 'characters') : 'characters'}`;
}
