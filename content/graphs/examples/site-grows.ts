import {
  buildFriendNodes,
  buildFriendTables,
  friendsByEdges,
  friendsByIndex,
  type FriendTables,
  type GraphNode,
} from 'stepwise-dsa';

type Member = GraphNode<string>;

export function throughTables(tables: FriendTables): string[] {
  return friendsByIndex(tables, 1);
}

export function alongEdges(_tables: FriendTables, member: Member): string[] {
  return friendsByEdges(member);
}

export function input(n: number): [FriendTables, Member] {
  const members: [number, string][] = [];
  const pairs: [number, number][] = [];
  for (let id = 0; id < n; id++) {
    members.push([id, `member ${id}`]);
    pairs.push([id, (id + 1) % n]);
    if (id + 1 <= n / 2) pairs.push([id, id + Math.floor(n / 2)]);
  }
  const nodes = [...buildFriendNodes(members, pairs).values()];
  return [buildFriendTables(members, pairs), nodes[1]];
}
