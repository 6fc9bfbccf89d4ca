import { firstMatch } from 'stepwise-dsa';

function answerWith(find: (items: number[], id: number) => number) {
  return (
    memberIds: number[],
    friendIds: number[],
    first: number,
    second: number,
  ): number[] => {
    const [mine, theirs] = [first, second].map((id) => {
      const friends = new Set<number>();
      for (let row = find(memberIds, id); memberIds[row] === id; row++)
        friends.add(friendIds[row]);
      return friends;
    });
    return [...mine].filter((id) => theirs.has(id));
  };
}

export const right = answerWith(firstMatch);

export const offByOne = answerWith((items, id) => firstMatch(items, id) + 1);

export const constant = (): number[] => [3, 5];

export const tooSlow = answerWith((items, id) => items.indexOf(id));
