import type { FunctionChecks } from 'stepwise-checks';
import { orderWithShifts, tallyInsertionSort } from 'stepwise-dsa';

export default {
  solution: orderWithShifts,
  arguments: 'untouched',
  cases: {
    'the worst case': [4, 6],
    'an order in between': [5, 6],
    'the best case': [4, 0],
    'a single shift': [6, 1],
    'no items': [0, 0],
  },
  random: (random, size) => [
    size + 1,
    random.integer(0, (size * (size + 1)) / 2),
  ],
  accepts({ result, args: [count, shifts] }) {
    const ordered = result.toSorted((a, b) => a - b);
    if (
      ordered.length !== count ||
      ordered.some((item, index) => item !== index + 1)
    ) {
      return `The result must hold each number from 1 to ${count} once.`;
    }
    const made = tallyInsertionSort(result).shifts;
    return made === shifts || `Its number of shifts is ${made}, not ${shifts}.`;
  },
  growth: {
    time: 'n',
    largest: 1024,
    input(n, every) {
      const most = (n * (n - 1)) / 2;
      return [
        n,
        every.oneOf({
          'half of the most shifts possible': () => Math.floor(most / 2),
          'the most shifts possible': () => most,
          'one shift short of the most': () => most - 1,
          'about one shift for each item': () => n - 1,
          'a single shift': () => 1,
          'no shifts': () => 0,
        }),
      ];
    },
  },
} satisfies FunctionChecks<typeof orderWithShifts>;
