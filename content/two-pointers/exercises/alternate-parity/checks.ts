import type { FunctionChecks } from 'stepwise-checks';
import { alternateParity } from 'stepwise-dsa';

export default {
  solution: alternateParity,
  arguments: 'free',
  cases: {
    'odd numbers first': [[3, 5, 7, 2, 4, 6]],
    'negative numbers': [[-3, -2, 0, -1]],
    'an array that is already right': [[2, 1, 4, 3]],
    'an empty array': [[]],
  },
  random: (random, size) => [
    random.shuffled(
      random
        .integers(size - (size % 2), -9, 9)
        .map((half, index) => 2 * half + (index % 2)),
    ),
  ],
  accepts({ args: [before], argsAfter: [after] }) {
    const contents = (items: number[]): string =>
      items.toSorted((a, b) => a - b).join();
    if (contents(before) !== contents(after))
      return 'The array must hold the same numbers as before.';
    const wrong = after.findIndex((item, index) => (item + index) % 2 !== 0);
    return wrong < 0 || `Index ${wrong} holds ${after[wrong]}.`;
  },
  growth: {
    time: 'n',
    space: '1',
    // Different numbers are consecutive, so half of an even count are odd.
    input: (n, every) => [every.numbers(n - (n % 2), { distinct: true })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof alternateParity>;
