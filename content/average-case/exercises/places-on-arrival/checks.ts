import type { FunctionChecks } from 'stepwise-checks';
import { placesOnArrival } from 'stepwise-dsa';

export default {
  solution: placesOnArrival,
  arguments: 'untouched',
  cases: {
    'a race with a tie': [[52, 47, 58, 47, 44, 55]],
    'a new leader every time': [[60, 50, 40]],
    'no skiers': [[]],
    'equal times': [[47, 47, 47]],
  },
  random: (random, size) => [random.integers(size, 40, 52)],
} satisfies FunctionChecks<typeof placesOnArrival>;
