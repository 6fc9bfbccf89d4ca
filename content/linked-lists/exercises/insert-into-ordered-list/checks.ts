import type { FunctionChecks } from 'stepwise-checks';
import { insertIntoOrderedList, listFrom } from 'stepwise-dsa';

export default {
  solution: insertIntoOrderedList,
  arguments: 'free',
  cases: {
    'a value for the middle': [listFrom([10, 40]), 25],
    'an empty list': [null, 25],
    'a value for the front': [listFrom([10, 40]), 5],
    'a value for the end': [listFrom([10, 40]), 55],
    'a value that is already there': [listFrom([10, 25, 40]), 25],
  },
  random: (random, size) => [
    listFrom(random.sorted(size, 0, 20)),
    random.integer(0, 22),
  ],
} satisfies FunctionChecks<typeof insertIntoOrderedList>;
