import { range, type Random } from '../random.ts';

type Maker = (n: number, random: Random) => unknown;

/** The kinds of input that Measure can make without help. */
export const INPUT_KINDS = {
  random: { label: 'random numbers', make: (n, random) => random.shuffled(range(n)) },
  sorted: { label: 'sorted numbers', make: (n) => range(n) },
  reversed: { label: 'reversed numbers', make: (n) => range(n).reverse() },
  equal: { label: 'all equal', make: (n) => new Array(n).fill(7) },
  number: { label: 'a number n', make: (n) => n },
  text: { label: 'text', make: (n, random) => random.text(n) },
} satisfies Record<string, { label: string; make: Maker }>;

/** `own` stands for the file's exported `input(n)`. */
export type InputKind = keyof typeof INPUT_KINDS | 'own';

/** Given as the second argument of a function that needs one: in no made array. */
export const ABSENT_TARGET = -1;

export function inputLabel(kind: InputKind): string {
  return kind === 'own' ? 'input(n)' : INPUT_KINDS[kind].label;
}
