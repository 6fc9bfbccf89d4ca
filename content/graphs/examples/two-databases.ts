import {
  buildFriendNodes,
  buildFriendTables,
  friendsByEdges,
  friendsByIndex,
} from 'stepwise-dsa';

const members: [number, string][] = [
  [11, 'Ito'],
  [16, 'Jo'],
  [23, 'Mia'],
  [30, 'Noa'],
  [42, 'Oz'],
  [47, 'Pia'],
  [58, 'Raj'],
];
const friendships: [number, number][] = [
  [23, 11],
  [23, 42],
  [23, 47],
  [47, 58],
];

const tables = buildFriendTables(members, friendships);
console.log('tables:', friendsByIndex(tables, 23));

const mia = buildFriendNodes(members, friendships).get(23);
if (mia) console.log('nodes:', friendsByEdges(mia));
