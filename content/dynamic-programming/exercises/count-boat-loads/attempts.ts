export function right(
  people: number,
  memo = new Map<number, number>(),
): number {
  if (people <= 0) return people === 0 ? 1 : 0;
  const ways =
    memo.get(people) ?? right(people - 2, memo) + right(people - 3, memo);
  memo.set(people, ways);
  return ways;
}

export const offByOne = (people: number): number => right(people + 1);

export const constant = (): number => 2;

export function tooSlow(people: number): number {
  if (people <= 0) return people === 0 ? 1 : 0;
  return tooSlow(people - 2) + tooSlow(people - 3);
}

const known = [1, 0, 1];

export const rightWithSharedMemo = (people: number): number =>
  (known[people] ??=
    rightWithSharedMemo(people - 2) + rightWithSharedMemo(people - 3));
