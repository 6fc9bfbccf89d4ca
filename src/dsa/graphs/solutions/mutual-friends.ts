import { firstMatch } from '../../searching/boundaries.ts';

/**
 * The ids that are friends of both members, smallest first. The rows must be
 * ordered by member id, then by friend id.
 *
 * @time O(m + log n)
 * @space O(m)
 */
export function mutualFriendIds(
  memberIds: readonly number[],
  friendIds: readonly number[],
  first: number,
  second: number,
): number[] {
  const mutual: number[] = [];
  let firstRow = firstMatch(memberIds, first);
  let secondRow = firstMatch(memberIds, second);
  if (firstRow < 0 || secondRow < 0) return mutual;
  while (memberIds[firstRow] === first && memberIds[secondRow] === second) {
    const firstFriend = friendIds[firstRow];
    const secondFriend = friendIds[secondRow];
    if (firstFriend === secondFriend) mutual.push(firstFriend);
    if (firstFriend <= secondFriend) firstRow++;
    if (secondFriend <= firstFriend) secondRow++;
  }
  return mutual;
}
