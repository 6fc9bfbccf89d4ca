import type { FunctionChecks } from 'stepwise-checks';
import { rankGrowers } from 'stepwise-dsa';

const entriesOf = (weights: Record<string, number>) =>
  Object.entries(weights).map(([name, weight]) => ({ name, weight }));

export default {
  solution: rankGrowers,
  arguments: 'untouched',
  cases: {
    'a tie': [entriesOf({ Uma: 46, Bo: 81, Ida: 46 })],
    'weights of different lengths': [entriesOf({ Kit: 9, Lev: 305 })],
    'no entries': [[]],
  },
  random: (random, size) => [
    random
      .integers(size, 7, 12)
      .map((weight) => ({ name: random.text(3), weight })),
  ],
} satisfies FunctionChecks<typeof rankGrowers>;
