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
    'moving past the end': [
      ...typing('ca'),
      ['right'],
      ['left'],
      ['type', 'h'],
      ['text'],
    ],
    'a backspace at the start': [
      ...typing('ox'),
      ...times(2, 'left'),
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
    input(n, every) {
      const half = n >> 1;
      const [line, more] = [typing('a'.repeat(n)), typing('b'.repeat(half))];
      const edits = [...more, ...times(half, 'backspace')];
      const then = every.oneOf<Operation[]>({
        'edits in the middle of a long line': () => [
          ...times(half, 'left'),
          ...edits,
        ],
        'edits at the start of a long line': () => [
          ...times(n, 'left'),
          ...edits,
        ],
        'edits at the end of a long line': () => edits,
        'moves to the start and back': () => [
          ...times(n, 'left'),
          ...times(n, 'right'),
        ],
        'an edit after every move': () =>
          more.flatMap((key): Operation[] => [['left'], key, ['backspace']]),
      });
      return [...line, ...then, ['text']];
    },
    largest: 512,
  },
} satisfies ClassChecks;
