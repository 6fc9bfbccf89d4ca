import type { FunctionChecks } from 'stepwise-checks';
import { isRenaming } from 'stepwise-dsa';

export default {
  solution: isRenaming,
  arguments: 'untouched',
  cases: {
    'a proper renaming': [
      ['wren', 'moth', 'wren'],
      ['red', 'blue', 'red'],
    ],
    'two players with one alias': [
      ['wren', 'moth'],
      ['red', 'red'],
    ],
    'one player with two aliases': [
      ['wren', 'wren'],
      ['red', 'blue'],
    ],
    'lists of different lengths': [['wren'], ['red', 'blue']],
    'names that every object has': [
      ['constructor', '__proto__'],
      ['toString', 'constructor'],
    ],
    'an empty alias': [
      ['wren', 'wren'],
      ['', 'red'],
    ],
    'players who trade names': [
      ['wren', 'moth'],
      ['moth', 'wren'],
    ],
    'a published list that is too short': [['wren', 'moth'], ['red']],
  },
  random(random, size) {
    const players = random.integers(size, 0, 3);
    const aliases = random.shuffled('abcd');
    const after = players.map((player) => aliases[player]);
    if (size > 0 && random.next() < 0.5)
      after[random.integer(0, size - 1)] = random.pick(aliases);
    return [players.map((player) => 'cdef'[player]), after];
  },
  growth: {
    time: 'n',
    input(n, every) {
      const names = every.words(n, { short: true });
      const aliases = names.map((name) => name.toUpperCase());
      return [
        names,
        every.oneOf({
          'a proper renaming': () => aliases,
          'the first alias again on the last move': () =>
            aliases.with(-1, aliases[0]),
        }),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof isRenaming>;
