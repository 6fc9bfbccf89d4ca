import { binarySearch } from '../searching/binary-search.ts';
import { firstMatch } from '../searching/boundaries.ts';

/** Two tables, each ordered by its first column. A column is an array. */
export interface FriendTables {
  members: { ids: number[]; names: string[] };
  friendships: { memberIds: number[]; friendIds: number[] };
}

/**
 * Tables for these members, with two rows for each friendship. Throws if an id
 * is used twice or a friendship names an unknown id.
 *
 * @time O(n log n): n counts the rows of both tables
 * @space O(n)
 */
export function buildFriendTables(
  members: readonly [id: number, name: string][],
  pairs: readonly [number, number][],
): FriendTables {
  const ids = new Set(members.map(([id]) => id));
  if (ids.size < members.length) throw new RangeError('An id is used twice.');
  const rows: [number, number][] = [];
  for (const [first, second] of pairs) {
    if (!ids.has(first) || !ids.has(second)) {
      throw new RangeError(`The pair ${first}, ${second} has an unknown id.`);
    }
    rows.push([first, second], [second, first]);
  }
  rows.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const byId = members.toSorted((a, b) => a[0] - b[0]);
  return {
    members: {
      ids: byId.map(([id]) => id),
      names: byId.map(([, name]) => name),
    },
    friendships: {
      memberIds: rows.map(([memberId]) => memberId),
      friendIds: rows.map(([, friendId]) => friendId),
    },
  };
}

/**
 * The names of the m friends of a member, found by binary search in tables of
 * about n rows. An unknown id has no friends.
 *
 * @time O(m log n)
 * @space O(m)
 */
export function friendsByIndex(tables: FriendTables, id: number): string[] {
  const { ids, names } = tables.members;
  const { memberIds, friendIds } = tables.friendships;
  const friends: string[] = [];
  let row = firstMatch(memberIds, id);
  while (row >= 0 && memberIds[row] === id) {
    const memberRow = binarySearch(ids, friendIds[row]);
    friends.push(names[memberRow]);
    row++;
  }
  return friends;
}
