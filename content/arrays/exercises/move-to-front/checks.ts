import type { FunctionChecks } from 'stepwise-checks';
import { moveToFront } from 'stepwise-dsa';

export default {
  solution: moveToFront,
  arguments: 'in-place',
  cases: {
    'a song in the middle': [['Rain', 'Echo', 'Blue', 'Home'], 'Blue'],
    'a song that is absent': [['Rain', 'Echo'], 'Gold'],
    'the last song': [['Rain', 'Echo', 'Blue'], 'Blue'],
    'a song that is already first': [['Rain', 'Echo'], 'Rain'],
    'a title that appears twice': [['Rain', 'Echo', 'Blue', 'Echo'], 'Echo'],
    'an empty array': [[], 'Rain'],
  },
  random: (random, size) => [
    [...random.text(size, 'ABCDEF')],
    random.pick('ABCDEF'),
  ],
  forbid: {
    splice: 'It hides the shifting that this exercise is about.',
    unshift: 'It shifts every song, and only some have to move.',
  },
} satisfies FunctionChecks<typeof moveToFront<string>>;
