import { joinGraphNodes, type GraphNode } from './graph-node.ts';

/**
 * A node for each member, by id, joined to the nodes of their friends. Throws
 * if an id is used twice or a friendship names an unknown id.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function buildFriendNodes(
  members: readonly [id: number, name: string][],
  pairs: readonly [number, number][],
): Map<number, GraphNode<string>> {
  const nodes = new Map<number, GraphNode<string>>();
  for (const [id, name] of members) {
    if (nodes.has(id)) throw new RangeError('An id is used twice.');
    nodes.set(id, { value: name, neighbors: [] });
  }
  for (const [first, second] of pairs) {
    const firstNode = nodes.get(first);
    const secondNode = nodes.get(second);
    if (!firstNode || !secondNode) {
      throw new RangeError(`The pair ${first}, ${second} has an unknown id.`);
    }
    joinGraphNodes(firstNode, secondNode);
  }
  return nodes;
}

/**
 * The names of the m friends of a member, found by following edges.
 *
 * @time O(m)
 * @space O(m)
 */
export function friendsByEdges(member: GraphNode<string>): string[] {
  const friends: string[] = [];
  for (const friend of member.neighbors) {
    friends.push(friend.value);
  }
  return friends;
}
