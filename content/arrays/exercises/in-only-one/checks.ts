import type { FunctionChecks } from 'stepwise-checks';
import { inOnlyOne } from 'stepwise-dsa';

export default {
  solution: inOnlyOne,
  arguments: 'untouched',
  cases: {
    'lists that overlap': [
      ['wren', 'crow', 'jay'],
      ['owl', 'wren'],
    ],
    'the same birds in another order': [
      ['wren', 'crow'],
      ['crow', 'wren'],
    ],
    'an empty first list': [[], ['owl', 'jay']],
    'an empty second list': [['kite'], []],
  },
  random(random, size) {
    const list = (length: number): string[] =>
      random.shuffled('abcdefghijklmnopqr').slice(0, length);
    return [list(size), list(random.integer(0, size + 1))];
  },
} satisfies FunctionChecks<typeof inOnlyOne<string>>;
