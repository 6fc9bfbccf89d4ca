import type { FunctionChecks } from 'stepwise-checks';
import { firstMissingTicket } from 'stepwise-dsa';

function skipping(count: number, missing: number): number[] {
  const all = Array.from({ length: count + 1 }, (_, index) => index + 1);
  return all.filter((ticket) => ticket !== missing);
}

export default {
  solution: firstMissingTicket,
  arguments: 'untouched',
  cases: {
    'a list with two gaps': [[1, 2, 3, 5, 6, 9]],
    'a list with no gap': [[1, 2, 3]],
    'an empty list': [[]],
    'a list without ticket 1': [[2, 3, 4]],
  },
  random(random, size) {
    const tickets = skipping(size, random.integer(1, size + 1));
    return [tickets.filter(() => random.next() < 0.9)];
  },
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.oneOf({
        'a gap in the middle': () => skipping(n, (n >> 1) + 1),
        'a gap at the start': () => skipping(n, 1),
        'a gap before the last ticket': () => skipping(n, n),
        'a list with no gap': () => skipping(n, n + 1),
        'many gaps in the second half': () =>
          Array.from(
            { length: n },
            (_, index) => index + 1 + Math.max(0, index - (n >> 1)),
          ),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof firstMissingTicket>;
