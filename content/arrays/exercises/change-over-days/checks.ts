import type { FunctionChecks } from 'stepwise-checks';
import { changeOverDays } from 'stepwise-dsa';

export default {
  solution: changeOverDays,
  arguments: 'untouched',
  cases: {
    'a warmer day': [[64, 70, 63, 75], 2],
    'too few readings': [[64, 70, 63], 3],
    'a colder day': [[79, 72, 66], 1],
    'the very first day': [[64, 70, 63, 75], 3],
    'zero days ago': [[64, 70], 0],
    'no readings': [[], 0],
  },
  random: (random, size) => [
    random.integers(size, -9, 90),
    random.integer(0, size + 1),
  ],
} satisfies FunctionChecks<typeof changeOverDays>;
