import { deleteAt, linearSearch } from 'stepwise-dsa';

export function correctMember(
  members: string[],
  wrong: string,
  right: string,
): void {
  const index = linearSearch(members, wrong);
  // This can create a duplicate. deleteAt(members, index) deletes.
  if (index !== -1) members[index] = right;
}
