import { buildFriendNodes, buildFriendTables } from 'stepwise-dsa';

const MEMBERS: [id: number, name: string][] = [
  [11, 'Ito'],
  [16, 'Jo'],
  [23, 'Mia'],
  [30, 'Noa'],
  [42, 'Oz'],
  [47, 'Pia'],
  [58, 'Raj'],
];

const FRIENDSHIPS: [number, number][] = [
  [23, 11],
  [23, 42],
  [23, 47],
  [47, 58],
];

/** The same site as tables and as nodes. */
export default function setup({ id }: { id: number }) {
  const tables = buildFriendTables(MEMBERS, FRIENDSHIPS);
  const member = buildFriendNodes(MEMBERS, FRIENDSHIPS).get(id);
  return { tables, people: tables.members, links: tables.friendships, member };
}
