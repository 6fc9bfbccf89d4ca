import fc from 'fast-check';
import { range } from '../../support/properties.ts';

export const VERTICES = [...'abcdefg'];
export const vertex = fc.constantFrom(...VERTICES);

/** Loops, repeated edges and untouched vertices are all common. */
export const edgeLists = fc.array(fc.tuple(vertex, vertex), { maxLength: 12 });
export const weightedEdgeLists = (min) =>
  fc.array(fc.tuple(vertex, vertex, fc.integer({ min, max: 9 })), { maxLength: 16, size: 'max' });

export const bothWays = (edges) =>
  edges.flatMap(([from, to]) => [
    [from, to],
    [to, from],
  ]);
export const chainOf = (count) => range(count - 1).map((index) => [`${index}`, `${index + 1}`]);
export const stepsOf = (path) => path.slice(1).map((to, index) => [path[index], to]);

/** The cheapest walk of at least one edge between each pair, by Floyd and Warshall's method. */
export function cheapestWalks(edges, extend = (a, b) => a + b) {
  const row = () => Object.fromEntries(VERTICES.map((to) => [to, Infinity]));
  const table = Object.fromEntries(VERTICES.map((from) => [from, row()]));
  for (const [from, to, weight = 1] of edges) table[from][to] = Math.min(table[from][to], weight);
  for (const via of VERTICES)
    for (const from of VERTICES)
      for (const to of VERTICES)
        table[from][to] = Math.min(table[from][to], extend(table[from][via], table[via][to]));
  return table;
}

export function costsFrom(edges, start) {
  const row = { ...cheapestWalks(edges)[start], [start]: 0 };
  return new Map(Object.entries(row).filter(([, cost]) => cost < Infinity));
}
