import type { Edge } from '../inputs/graphs.ts';
import { filled } from '../inputs/options.ts';
import {
  graphFormOf,
  isVertex,
  partsOf,
  type ArrayShape,
  type MapShape,
  type Scalar,
  type Shape,
} from '../inputs/shape.ts';
import { assemble, itemFor, mapOf, type Context, type Made } from './context.ts';

const isWeighted = (entry: Shape): boolean =>
  !isVertex(entry) && partsOf(entry).some(([, part]) => !isVertex(part));

/** An edge list, or a list of neighbors for each vertex, in whatever containers the shape has. */
export function makeGraph(shape: ArrayShape | MapShape, n: number, context: Context): Made {
  const { families } = context;
  const held = shape.kind === 'array' ? shape.of : shape.value;
  const isEdgeList = graphFormOf(shape) === 'edges';
  const entry = isEdgeList ? held : held.kind === 'map' ? held.key : (held as ArrayShape).of;
  const vertex = [entry, ...partsOf(entry).map(([, part]) => part)].find(isVertex) as Shape;
  const edges = families.edges(n);
  const weights = held.kind === 'map' || isWeighted(entry) ? families.weights(edges) : [];
  const first = isEdgeList && vertex.kind === 'number' ? firstVertexOf(vertex, context) : 0;
  const items = filled(n, (index) => itemFor(vertex, index + first, context));
  const entryOf = (ends: number[], weight: number): unknown => {
    if (isVertex(entry)) return items[ends[0]];
    let next = 0;
    return assemble(entry, context, (part) =>
      isVertex(part) ? items[ends[next++]] : itemFor(part, weight, context),
    );
  };
  if (isEdgeList) return { value: edges.map((ends, at) => entryOf(ends, weights[at])), items, isGraph: true };

  const isUndirected =
    shape.isUndirected ?? families.oneOf({ directed: () => false, undirected: () => true });
  const lists = filled(n, (): [to: number, weight: number][] => []);
  edges.forEach(([from, to]: Edge, at) => {
    lists[from].push([to, weights[at]]);
    if (isUndirected) lists[to].push([from, weights[at]]);
  });
  const rows = lists.map((list) => {
    if (held.kind === 'map')
      return mapOf(
        list.map(([to, weight]) => [items[to], itemFor(held.value, weight, context)]),
        held.isObject,
      );
    const entries = list.map(([to, weight]) => entryOf([to], weight));
    return held.kind === 'set' ? new Set(entries) : entries;
  });
  const value =
    shape.kind === 'array'
      ? rows
      : mapOf(
          rows.map((row, at) => [items[at], row]),
          shape.isObject,
        );
  return { value, items, isGraph: true };
}

function firstVertexOf({ seen = [] }: Scalar, { families }: Context): number {
  return seen.includes(0) ? 0 : families.oneOf({ '': () => 0, 'numbered from 1': () => 1 });
}
