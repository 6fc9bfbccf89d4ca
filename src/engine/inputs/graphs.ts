import type { Random } from '../random.ts';
import { filled, onlyIf, type Options } from './options.ts';

export type Edge = [from: number, to: number];

export interface GraphRules {
  /** No cycle, following the edges' direction. */
  acyclic?: boolean;
  /** Every vertex can be reached from vertex 0, following the edges' direction. */
  connected?: boolean;
  /** No cycle in any direction. Edges lead from parent to child, and vertex 0 is the root. */
  tree?: boolean;
}

/**
 * Graphs on the vertices 0 to n − 1 with at most about 2n edges, so that V + E grows as n.
 * None has a loop or joins two vertices twice, so each serves as an undirected graph too.
 */
export function graphFamilies(count: number, random: Random, rules: GraphRules = {}): Options<Edge[]> {
  const n = Math.floor(count);
  const fromParents = (parentOf: (child: number) => number): Edge[] =>
    filled(n - 1, (index) => [parentOf(index + 1), index + 1]);
  const chain = (): Edge[] => fromParents((child) => child - 1);
  const star = (): Edge[] => fromParents(() => 0);
  const randomTree = (): Edge[] => fromParents((child) => random.integer(0, child - 1));
  const trees = {
    'a random tree': randomTree,
    'a chain': chain,
    'a chain listed from its far end': () => chain().reverse(),
    'a star': star,
    'a balanced tree': () => fromParents((child) => (child - 1) >> 1),
    'a chain that ends in a star': () => fromParents((child) => Math.min(child - 1, n >> 1)),
  };
  if (rules.tree) return trees;

  const turned = (edges: Edge[]): Edge[] => edges.map(([from, to]) => [to, from]);
  const bySteps = (steps: number[], allows = (_from: number, _step: number): boolean => true): Edge[] =>
    filled(n, (from) =>
      steps.filter((step) => from + step < n && allows(from, step)).map((step): Edge => [from, from + step]),
    ).flat();
  const width = Math.max(2, Math.round(Math.sqrt(n)));
  const cluster = Math.min(n, Math.ceil(Math.sqrt(2 * n)) + 1);
  const ladder = (): Edge[] => bySteps([1, 2]);
  const { 'a random tree': _, ...shapedTrees } = trees;
  return {
    'a random graph': () =>
      randomTree().flatMap(([parent, child]): Edge[] => {
        const other = random.integer(0, child - 1);
        if (other === parent) return [[parent, child]];
        return [[parent, child], rules.acyclic || random.next() < 0.5 ? [other, child] : [child, other]];
      }),
    ...shapedTrees,
    'a ladder': ladder,
    'a grid of vertices': () => bySteps([1, width], (from, step) => step > 1 || (from + 1) % width !== 0),
    'a dense cluster with a tail': () => [
      ...filled(cluster, (to) => filled(to, (from): Edge => [from, to]))
        .flat()
        .slice(0, n + cluster),
      ...chain().slice(cluster - 1),
    ],
    'many paths through one hub': () => {
      const hub = n >> 1;
      const inward = filled(hub - 1, (index): Edge => [index + 1, hub]);
      return [...fromParents((child) => (child <= hub ? 0 : hub)), ...inward];
    },
    'many short paths from first to last': () => [
      ...star().slice(0, Math.max(1, n - 2)),
      ...filled(n - 2, (index): Edge => [index + 1, n - 1]),
    ],
    ...onlyIf(!rules.acyclic, { 'a ring': (): Edge[] => (n > 2 ? [...chain(), [n - 1, 0]] : chain()) }),
    ...onlyIf(!rules.connected, {
      'a chain that points backward': () => turned(chain()),
      'a star that points inward': () => turned(star()),
      'a ladder that points backward': () => turned(ladder()),
      'a ladder with its last vertex cut off': () => ladder().filter(([, to]) => to < n - 1),
      'separate pairs': () => chain().filter(([from]) => from % 2 === 0),
    }),
  };
}

/** Positive weights, one for each edge. */
export function weightFamilies(edges: Edge[], random: Random): Options<number[]> {
  return {
    'random weights': () => edges.map(() => random.integer(1, edges.length)),
    'equal weights': () => edges.map(() => 1),
    'rising weights': () => edges.map((_, index) => index + 1),
    'falling weights': () => edges.map((_, index) => edges.length - index),
  };
}
