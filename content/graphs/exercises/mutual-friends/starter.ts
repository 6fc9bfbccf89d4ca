import { firstMatch } from 'stepwise-dsa';

export function mutualFriendIds(
  memberIds: readonly number[],
  friendIds: readonly number[],
  first: number,
  second: number,
): number[] {
  // Find each member's rows without reading the whole table.
  return [];
}
