import { fieldsOf, isArrayLike, isObject } from '../engine/values/fields.ts';
import { entriesOf, hasField, itemsOf, linkOf } from './nodes.ts';

export interface Edge {
  from: unknown;
  to: unknown;
  weight?: unknown;
  /** An arrow even in an undirected graph, whose other half has yet to be added. */
  isOneWay?: boolean;
}

export interface GraphData {
  vertices: unknown[];
  edges: Edge[];
}

const TARGET_FIELDS = ['to', 'vertex', 'node', 'neighbor', 'target'];
const NEIGHBOR_FIELDS = ['neighbors', 'edges', 'adjacent', 'friends'];

function neighborField(value: unknown): string | undefined {
  return NEIGHBOR_FIELDS.find((name) => hasField(value, name) && isObject(linkOf(value, name)));
}

function edgesFrom(from: unknown, neighbors: unknown): Edge[] {
  if (!isArrayLike(neighbors) && !(neighbors instanceof Set)) {
    return entriesOf(neighbors).map(([to, weight]) => ({ from, to, weight }));
  }
  return itemsOf(neighbors).map((item) => {
    if (Array.isArray(item)) return { from, to: item[0], weight: item[1] };
    const target = TARGET_FIELDS.find((name) => hasField(item, name));
    if (!target || !isObject(item)) return { from, to: item };
    return {
      from,
      to: linkOf(item, target),
      weight: fieldsOf(item).find(([name, value]) => name !== target && typeof value === 'number')?.[1],
    };
  });
}

/**
 * Reads an adjacency list (a Map, an array or an object, of vertices, of
 * `[vertex, weight]` or of `{ to, weight }`), or a node object with neighbors.
 */
export function graphOf(value: unknown): GraphData {
  const field = neighborField(value);
  const vertices = new Set<unknown>(field ? [value] : entriesOf(value).map(([vertex]) => vertex));
  const edges = field ? [] : entriesOf(value).flatMap(([vertex, neighbors]) => edgesFrom(vertex, neighbors));
  for (const vertex of field ? vertices : []) {
    for (const edge of edgesFrom(vertex, linkOf(vertex, field ?? ''))) {
      edges.push(edge);
      vertices.add(edge.to);
    }
  }
  for (const edge of edges) {
    // An object's keys are text even where its lists hold numbers.
    if (!vertices.has(edge.to) && vertices.has(String(edge.to))) edge.to = String(edge.to);
    vertices.add(edge.to);
  }
  return { vertices: [...vertices], edges };
}
