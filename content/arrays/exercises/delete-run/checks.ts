import type { FunctionChecks } from 'stepwise-checks';
import { deleteRun } from 'stepwise-dsa';

export default {
  solution: deleteRun,
  arguments: 'in-place',
  cases: {
    'two songs in the middle': [['Rain', 'Echo', 'Blue', 'Home', 'Gold'], 1, 2],
    'songs at the end': [['Rain', 'Echo', 'Blue'], 1, 2],
    'the first song': [['Rain', 'Echo', 'Blue'], 0, 1],
    'every song': [['Rain', 'Echo'], 0, 2],
    'a count of 0': [['Rain', 'Echo'], 1, 0],
  },
  random(random, size) {
    const start = random.integer(0, size);
    return [[...random.text(size)], start, random.integer(0, size - start)];
  },
  growth: {
    time: 'n',
    input(n, every) {
      const songs = every.words(n, { sorted: true, short: true });
      const half = n >> 1;
      return every.oneOf({
        'half of them deleted after the first': () => [songs, 1, half],
        'the first half deleted': () => [songs, 0, half],
        'the last half deleted': () => [songs, n - half, half],
        'the first one deleted': () => [songs, 0, 1],
      });
    },
    largest: 1024,
  },
  forbid: { splice: 'It would do the whole exercise for you.' },
} satisfies FunctionChecks<typeof deleteRun<string>>;
