import type { FunctionChecks } from 'stepwise-checks';
import { countShirtDigits } from 'stepwise-dsa';

export default {
  solution: countShirtDigits,
  arguments: 'untouched',
  cases: {
    'twelve shirts': [12],
    'the first number with three digits': [100],
    'no shirts': [0],
    'one shirt': [1],
    'the last number with three digits': [999],
    'a five-digit number': [20_345],
  },
  random: (random, size) => [random.integer(0, size ** 3)],
  growth: {
    time: 'log n',
    input: (n, every) => [every.whole(n)],
  },
} satisfies FunctionChecks<typeof countShirtDigits>;
