import type { FunctionChecks } from 'stepwise-checks';
import { correctMember } from 'stepwise-dsa';

export default {
  solution: correctMember,
  arguments: 'in-place',
  cases: {
    'a new name': [['wren', 'crow', 'jay'], 'crow', 'rook'],
    'a name that is already listed': [
      ['wren', 'crow', 'jay', 'rook'],
      'crow',
      'rook',
    ],
    'the same name twice': [['wren', 'crow'], 'crow', 'crow'],
    'a wrong name that is absent': [['wren', 'jay'], 'crow', 'rook'],
    'the first bird': [['crow', 'jay'], 'crow', 'rook'],
    'an empty list': [[], 'crow', 'rook'],
  },
  random(random, size) {
    const names = 'abcdefghijklmnopqr'.slice(0, size + 2);
    return [
      random.shuffled(names).slice(0, size),
      random.pick(names),
      random.pick(names),
    ];
  },
} satisfies FunctionChecks<typeof correctMember<string>>;
