import type { FunctionChecks } from 'stepwise-checks';
import { listFrom, mergeOrderedLists } from 'stepwise-dsa';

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
    input(n, every) {
      const times = every.numbers(n, { sorted: true, least: 0 });
      const isLeft = every.oneOf<(at: number) => boolean>({
        'dealt to the lists in turn': () => (at) => at % 2 === 0,
        'the earlier half on the left': () => (at) => at < n / 2,
        'the earlier half on the right': () => (at) => at >= n / 2,
      });
      return [
        listFrom(times.filter((_, at) => isLeft(at))),
        listFrom(times.filter((_, at) => !isLeft(at))),
      ];
    },
    largest: 512,
  },
} satisfies FunctionChecks<typeof mergeOrderedLists>;
