import type { FunctionChecks } from 'stepwise-checks';
import { fewestBallastBags } from 'stepwise-dsa';

export default {
  solution: fewestBallastBags,
  arguments: 'untouched',
  cases: {
    'a target where the biggest bag is a mistake': [[1, 5, 7], 10],
    'a target that cannot be made': [[4, 6], 9],
    'a target of 0': [[3], 0],
    'no sizes': [[], 5],
    'a target that needs two sizes': [[5, 3], 14],
  },
  random: (random, size) => [
    random.distinct(random.integer(1, 3), 1, 9),
    random.integer(0, size + 4),
  ],
  accepts({ result, expected, args: [sizes, target] }) {
    if (expected === null) return result === null || 'No bags add up to it.';
    if (result === null) return 'This target can be made.';
    if (!result.every((bag) => sizes.includes(bag))) {
      return 'The list holds a bag that is not one of the sizes.';
    }
    const total = result.reduce((sum, bag) => sum + bag, 0);
    if (total !== target) return `The bags add up to ${total}.`;
    return result.length === expected.length || 'Fewer bags are enough.';
  },
  growth: {
    time: 'n',
    input: (n, every) =>
      every.oneOf<[number[], number]>({
        'small bags, lightest first': () => [[1, 2, 3], n],
        'small bags, heaviest first': () => [[3, 2, 1], n],
        'bags of one size': () => [[1], n],
        'bags of 5 and 3': () => [[5, 3], n],
        'even bags and an odd target': () => [[2, 4, 6], n | 1],
        'two small bags and a huge one': () => [[1, 2, 3 + (n >> 1)], n],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof fewestBallastBags>;
