import type { FunctionChecks } from 'stepwise-checks';
import { listFrom, reverseList } from 'stepwise-dsa';

export default {
  solution: reverseList,
  arguments: 'free',
  cases: {
    'three stops': [listFrom(['Elm', 'Oak', 'Ash'])],
    'one stop': [listFrom(['Elm'])],
    'an empty list': [null],
    'two stops': [listFrom(['Elm', 'Oak'])],
  },
  random: (random, size) => [listFrom(random.integers(size, 0, 20))],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) =>
      every.oneOf({
        'a long list': () => [
          listFrom(Array.from({ length: n }, (_, index) => index)),
        ],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof reverseList>;
