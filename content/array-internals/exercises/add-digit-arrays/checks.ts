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
    input: (n) => [new Array(n).fill(9), new Array(n).fill(7)],
  },
  forbid: { BigInt: 'It does the carrying that this exercise is about.' },
} satisfies FunctionChecks<typeof addDigitArrays>;
