import { neighborsOf, type Graph } from '../graph.ts';

/**
 * Someone who is not yet a friend of `member` and shares the most friends with
 * them, or null if no such person shares any. Nobody has more than m friends.
 *
 * @time O(m²)
 * @space O(m²)
 */
export function suggestFriend(graph: Graph, member: string): string | null {
  const friends = new Set(neighborsOf(graph, member));
  const shared = new Map<string, number>();
  let best: string | null = null;
  let most = 0;
  for (const friend of friends) {
    for (const other of neighborsOf(graph, friend)) {
      if (other === member || friends.has(other)) continue;
      const count = (shared.get(other) ?? 0) + 1;
      shared.set(other, count);
      if (count > most) {
        best = other;
        most = count;
      }
    }
  }
  return best;
}
