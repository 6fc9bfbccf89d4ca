import type { FunctionChecks } from 'stepwise-checks';
import { evaluatePostfix, type PostfixToken } from 'stepwise-dsa';

/** True stands for a number. `split` says how many of the other operators go into the left value. */
function formulaOf(
  operators: number,
  split: (others: number) => number,
): boolean[] {
  const places: boolean[] = [];
  const write = (count: number): void => {
    if (count > 0) {
      const onLeft = split(count - 1);
      write(onLeft);
      write(count - 1 - onLeft);
    }
    places.push(count === 0);
  };
  write(operators);
  return places;
}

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
    input(n, every) {
      const count = n >> 1;
      const formula = every.oneOf({
        'all the numbers first': () => formulaOf(count, () => 0),
        'numbers and operators in turn': () =>
          formulaOf(count, (others) => others),
        'a balanced formula': () => formulaOf(count, (others) => others >> 1),
        'a random formula': () =>
          formulaOf(count, (others) => every.random.integer(0, others)),
      });
      const operator = every.oneOf<PostfixToken>({
        additions: () => '+',
        multiplications: () => '*',
      });
      return [formula.map((isNumber) => (isNumber ? 1 : operator))];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof evaluatePostfix>;
