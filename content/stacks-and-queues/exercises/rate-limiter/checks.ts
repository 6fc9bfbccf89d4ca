import type { ClassChecks, Operation } from 'stepwise-checks';
import { RateLimiter } from 'stepwise-dsa';

function requests(limit: number, period: number, times: number[]): Operation[] {
  return [
    ['new', limit, period],
    ...times.map((time): Operation => ['allow', time]),
  ];
}

export default {
  solution: RateLimiter,
  cases: {
    'a request just as another expires': requests(2, 10, [3, 5, 12, 13]),
    'a refused request, which does not count': requests(1, 10, [0, 9, 11]),
    'a rush after a quiet spell': requests(2, 5, [1, 1, 20, 20, 20]),
  },
  random: (random, size) =>
    requests(
      random.integer(1, 4),
      random.integer(1, 8),
      random.sorted(size * 2, 0, size * 3),
    ),
  growth: {
    time: '1',
    input(n, every) {
      const times = (): number[] =>
        every.numbers(n, { sorted: true, least: 1 });
      const farApart = Array.from({ length: n }, (_, at) => 2 * n * at);
      return every.oneOf({
        'a limit that is never reached': () => requests(n, n >> 1, times()),
        'a limit that is soon reached': () =>
          requests(Math.ceil(n / 4), n >> 1, times()),
        'long waits that keep it just at the limit': () =>
          requests(n >> 1, n * n, farApart),
      });
    },
    largest: 512,
  },
} satisfies ClassChecks;
