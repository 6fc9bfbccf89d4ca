import type { FunctionChecks } from 'stepwise-checks';
import { addDigitArrays } from 'stepwise-dsa';

const digits = (text: string): number[] => [...text].map(Number);

export default {
  solution: addDigitArrays,
  arguments: 'untouched',
  cases: {
    'numbers of different lengths': [digits('365'), digits('48')],
    'a carry that adds a digit': [digits('1'), digits('999')],
    'two zeros': [[0], [0]],
    'a sum past the safe integers': [digits('9007199254740992'), [1]],
  },
  random: (random, size) => [
    [random.integer(1, 9), ...random.integers(size * 2, 0, 9)],
    [random.integer(1, 9), ...random.integers(random.integer(0, 12), 0, 9)],
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const nines = digits('9'.repeat(n));
      return every.oneOf<[number[], number[]]>({
        'two equally long arrays': () => {
          const rest = every.numbers(n - 1, { least: 0, most: 9 });
          return [
            [1, ...rest],
            [8, ...rest],
          ];
        },
        'nines plus sevens': () => [nines, digits('7'.repeat(n))],
        'many nines plus one': () => [nines, [1]],
        'one plus many nines': () => [[1], nines],
      });
    },
    largest: 1024,
  },
  forbid: { BigInt: 'It does the carrying that this exercise is about.' },
} satisfies FunctionChecks<typeof addDigitArrays>;
