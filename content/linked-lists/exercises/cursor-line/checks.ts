import type { ClassChecks, Operation } from 'stepwise-checks';
import { CursorLine } from 'stepwise-dsa';

const typing = (text: string): Operation[] =>
  [...text].map((character) => ['type', character]);
const times = (count: number, name: string): Operation[] =>
  Array.from({ length: count }, () => [name]);

export default {
  solution: CursorLine,
  cases: {
    'typing in the middle': [
      ...typing('ct'),
      ['left'],
      ['type', 'a'],
      ['text'],
    ],
    'a backspace': [...typing('ox'), ['left'], ['backspace'], ['text']],
    'an empty line': [['backspace'], ['left'], ['right'], ['text']],
    'moving past the start': [
      ...typing('at'),
      ...times(3, 'left'),
      ['type', 'c'],
      ['text'],
    ],
    'moving back over an edit': [
      ...typing('ac'),
      ['left'],
      ['type', 'b'],
      ['right'],
      ['left'],
      ['backspace'],
      ['text'],
    ],
  },
  random: (random, size) => [
    ...Array.from({ length: 3 * size }, (): Operation => {
      const name = random.pick(['type', 'type', 'left', 'right', 'backspace']);
      return name === 'type' ? [name, random.text(1)] : [name];
    }),
    ['text'],
  ],
  growth: {
    time: '1',
    input: (n) => [
      ...typing('a'.repeat(n)),
      ...times(n / 2, 'left'),
      ...typing('b'.repeat(n)),
      ...times(n / 2, 'backspace'),
      ['text'],
    ],
    largest: 1024,
  },
} satisfies ClassChecks;
