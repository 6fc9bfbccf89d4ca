import type { FunctionChecks } from 'stepwise-checks';
import { evaluatePostfix, type PostfixToken } from 'stepwise-dsa';

export default {
  solution: evaluatePostfix,
  arguments: 'untouched',
  cases: {
    'a subtraction that comes first': [[8, 3, '-', 2, '*']],
    'a subtraction that comes last': [[8, 3, 2, '*', '-']],
    'a single number': [[-4]],
    'a zero': [[0, 5, '-']],
    'an operator with one value': [[8, '+', 3]],
    'a value left over': [[8, 3, 2, '+']],
    'an empty formula': [[]],
  },
  random(random, size) {
    const tokens: PostfixToken[] = [random.integer(1, 5)];
    for (let count = 0; count < size; count++) {
      const operator = random.pick<PostfixToken>(['+', '-', '*']);
      if (random.next() < 0.5) tokens.push(random.integer(1, 5), operator);
      else
        tokens.splice(
          0,
          tokens.length,
          random.integer(1, 5),
          ...tokens,
          operator,
        );
    }
    return [tokens];
  },
  // 0 and -0 are the same answer.
  accepts: ({ result, expected }) =>
    result === expected || 'That is not the value of the formula.',
  growth: {
    time: 'n',
    input: (n) => [[...new Array(n + 1).fill(1), ...new Array(n).fill('+')]],
  },
} satisfies FunctionChecks<typeof evaluatePostfix>;
