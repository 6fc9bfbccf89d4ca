import type { FunctionChecks } from 'stepwise-checks';
import { groupFourGrades } from 'stepwise-dsa';

export default {
  solution: groupFourGrades,
  arguments: 'free',
  cases: {
    'all four grades': [['C1', 'A2', 'D3', 'B4', 'A5', 'C6']],
    'a missing grade': [['D1', 'B2', 'D3', 'A4']],
    'the last two grades only': [['D1', 'C2']],
    'one grade': [['B1', 'B2']],
    'an empty array': [[]],
  },
  random: (random, size) => [
    Array.from({ length: size }, (_, index) => random.pick('ABCD') + index),
  ],
  accepts({ args: [before], argsAfter: [after] }) {
    if (before.toSorted().join() !== after.toSorted().join())
      return 'The array must hold the same labels as before.';
    const wrong = after.findIndex(
      (label, index) => index > 0 && label[0] < after[index - 1][0],
    );
    return wrong < 0 || `${after[wrong]} comes after ${after[wrong - 1]}.`;
  },
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const inQuarters = (order: string): string[] =>
        Array.from(
          { length: n },
          (_, index) => order[Math.floor((4 * index) / n)],
        );
      const grades = every.oneOf({
        'grades in reverse order': () => inQuarters('DCBA'),
        'grades in order': () => inQuarters('ABCD'),
        '': () => [...every.text(n, { alphabet: 'DCBA' })],
      });
      return [grades.map((grade, index) => grade + index)];
    },
    largest: 1024,
  },
  forbid: { sort: 'Four grades can be grouped without a general sort.' },
} satisfies FunctionChecks<typeof groupFourGrades>;
