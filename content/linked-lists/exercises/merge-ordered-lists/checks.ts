import type { FunctionChecks } from 'stepwise-checks';
import { listFrom, mergeOrderedLists } from 'stepwise-dsa';

const everyOther = (count: number, first: number): number[] =>
  Array.from({ length: count }, (_, index) => first + 2 * index);

export default {
  solution: mergeOrderedLists,
  arguments: 'free',
  cases: {
    'lists that interleave': [listFrom([2, 9]), listFrom([5])],
    'an empty left list': [null, listFrom([5])],
    'two empty lists': [null, null],
    'equal values': [listFrom([3, 3]), listFrom([3])],
    'a long remainder': [listFrom([6, 7, 8]), listFrom([1])],
  },
  random: (random, size) => [
    listFrom(random.sorted(size, 0, 15)),
    listFrom(random.sorted(random.integer(0, size), 0, 15)),
  ],
  growth: {
    time: 'n',
    space: '1',
    input: (n) => [
      listFrom(everyOther(n / 2, 0)),
      listFrom(everyOther(n / 2, 1)),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof mergeOrderedLists>;
