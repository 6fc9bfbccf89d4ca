import type { FunctionChecks } from 'stepwise-checks';
import { multiplyModulo } from 'stepwise-dsa';

const LARGEST = Number.MAX_SAFE_INTEGER;

export default {
  solution: multiplyModulo,
  arguments: 'untouched',
  cases: {
    'a small product': [365, 48, 100],
    'a product that would be rounded': [999_999_999, 999_999_999, 1000],
    'remainders whose sum would be rounded': [LARGEST - 1, 3, LARGEST],
    'a multiplier past 32 bits': [3, 2 ** 40 + 1, 1_000_003],
    'a value above the modulus': [LARGEST, 1, 10],
    'a multiplier of zero': [5, 0, 3],
    'a modulus of one': [5, 1, 1],
  },
  random: (random, size) => {
    const large = (): number => random.integer(1, 2 ** (3 * size + 5) - 1);
    return [large(), large(), large()];
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const times = every.whole(n);
      return every.oneOf({
        'a huge value and modulus': () => [LARGEST - 2, times, LARGEST],
        'a huge value and a small modulus': () => [
          LARGEST - 2,
          times,
          1_000_003,
        ],
        'a small value and a huge modulus': () => [3, times, LARGEST],
      });
    },
  },
  forbid: { BigInt: 'The aim is to keep every step within the safe integers.' },
} satisfies FunctionChecks<typeof multiplyModulo>;
