import type { FunctionChecks } from 'stepwise-checks';
import { heavyFirst, mergeSort } from 'stepwise-dsa';

export default {
  solution: heavyFirst,
  arguments: 'in-place',
  cases: {
    'a mixed row': [[9, 31, 14, 23, 6], 20],
    'bags exactly at the limit': [[20, 20, 21], 20],
    'only heavy bags': [[30, 25], 20],
    'no bags': [[], 20],
  },
  random: (random, size) => [random.integers(size, 1, 9), random.integer(0, 9)],
  accepts({ result, expected, args: [before, limit], argsAfter: [after] }) {
    if (String(mergeSort(before)) !== String(mergeSort(after))) {
      return 'The array must hold the same bags as before.';
    }
    if (after.slice(expected).some((weight) => weight > limit)) {
      return 'A heavy bag comes after a lighter one.';
    }
    return result === expected || 'The count of heavy bags is wrong.';
  },
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.numbers(n, { least: 1 }), n >> 1],
    largest: 1024,
  },
  forbid: {
    sort: 'It orders the two groups too, which is more than you need.',
  },
} satisfies FunctionChecks<typeof heavyFirst>;
