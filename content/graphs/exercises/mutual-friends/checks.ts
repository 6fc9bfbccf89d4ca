import type { FunctionChecks } from 'stepwise-checks';
import { mutualFriendIds } from 'stepwise-dsa';

/** The two columns for members 1 to `size`. */
function tableOf(
  size: number,
  friendsOf: (id: number) => number[],
): [number[], number[]] {
  const lists = Array.from({ length: size }, (_, at) => friendsOf(at + 1));
  return [lists.flatMap((list, at) => list.map(() => at + 1)), lists.flat()];
}

export default {
  solution: mutualFriendIds,
  arguments: 'untouched',
  cases: {
    'two friends in common': [
      [1, 1, 1, 2, 2, 3, 3, 4, 5, 5],
      [3, 4, 5, 3, 5, 1, 2, 1, 1, 2],
      1,
      2,
    ],
    'a member with no rows': [[1, 2], [2, 1], 1, 7],
    'the last rows of the table': [[1, 1, 2, 3], [2, 3, 1, 1], 3, 2],
    'an empty table': [[], [], 1, 2],
    'ids with more and fewer digits': [
      [1, 1, 2, 2, 9, 9, 10, 10],
      [9, 10, 9, 10, 1, 2, 1, 2],
      1,
      2,
    ],
  },
  random(random, size) {
    const ids = Array.from({ length: size }, (_, at) => at + 1);
    const coins = random.integers(size * size + 1, 0, 1);
    const areFriends = (a: number, b: number): boolean =>
      a !== b && coins[(Math.min(a, b) - 1) * size + Math.max(a, b)] === 1;
    const table = tableOf(size, (id) =>
      ids.filter((other) => areFriends(id, other)),
    );
    const [first, second] = random.distinct(2, 1, size + 2);
    return [...table, first, second];
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const table = tableOf(n, (id) =>
        [id - 1, id + 1].filter((other) => other >= 1 && other <= n),
      );
      const [first, second] = every.oneOf({
        'members in the middle of the table': () => [n >> 1, (n >> 1) + 2],
        'members at the start of the table': () => [1, 3],
        'members at the end of the table': () => [n, n - 1],
        'a member at each end of the table': () => [1, n],
        'a member with an id above all the rows': () => [n >> 1, n + 1],
        'a member with an id below all the rows': () => [0, n >> 1],
      });
      return [...table, first, second];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof mutualFriendIds>;
