import type { Random } from '../random.ts';
import { filled, onlyIf, type Options } from './options.ts';

export interface TextRules {
  /** The characters allowed. Without it, lowercase letters. */
  alphabet?: string;
  /** Any character is allowed, so that n of them can all differ. */
  anyCharacter?: boolean;
}

export interface WordRules {
  distinct?: boolean;
  sorted?: boolean;
  /** No word grows with n. */
  short?: boolean;
}

export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const BRACKETS = ['()', '[]', '{}', '<>'];
const FIRST_IDEOGRAPH = 0x4e00;

/** A different word for each index, in alphabetical order. All have one length, which so adds no growth. */
export function wordAt(index: number): string {
  const letter = (place: number): string => LETTERS[Math.floor(index / 26 ** place) % 26];
  return letter(2) + letter(1) + letter(0);
}

const repeatedTo = (length: number, part: string): string =>
  part.repeat(Math.ceil(length / part.length)).slice(0, length);

export function textFamilies(length: number, random: Random, rules: TextRules = {}): Options<string> {
  const { alphabet = LETTERS, anyCharacter } = rules;
  const [n, half] = [Math.floor(length), Math.floor(length / 2)];
  const [a, b = a] = alphabet;
  const unit = /^[a-z]/i.test(a) ? 'letter' : 'character';
  const oddAt = (place: number) => (): string => filled(n, (index) => (index === place ? b : a)).join('');
  const [open, close] = BRACKETS.find((pair) => [...pair].every((each) => alphabet.includes(each))) ?? '';
  return {
    'random text': () => random.text(n, alphabet),
    [`one repeated ${unit}`]: oddAt(-1),
    [`one repeated ${unit}, then another`]: oddAt(n - 1),
    [`one repeated ${unit} with another in the middle`]: oddAt(half),
    [`one ${unit}, then another repeated`]: () => (a + b.repeat(n)).slice(0, n),
    [`two ${unit}s in turn`]: () => repeatedTo(n, a + b),
    [`two runs of one ${unit} each`]: () => a.repeat(half) + b.repeat(n - half),
    [`every ${unit} in turn`]: () => repeatedTo(n, alphabet),
    'a palindrome': () => {
      const start = random.text(n - half, alphabet);
      return start + [...start.slice(0, half)].reverse().join('');
    },
    ...onlyIf(anyCharacter, {
      'characters that all differ': () =>
        filled(n, (index) =>
          index < 26 ? LETTERS[25 - index] : String.fromCharCode(FIRST_IDEOGRAPH + index),
        ).join(''),
    }),
    ...onlyIf(open, {
      'nested brackets': () => open.repeat(half) + close.repeat(half),
      'pairs of brackets in a row': () => (open + close).repeat(half),
    }),
    ...onlyIf(alphabet.includes(' ') || anyCharacter, {
      'different words': () => filled(n / 4, wordAt).join(' '),
      'one word repeated': () => filled(n / 4, () => wordAt(0)).join(' '),
    }),
  };
}

/** About n characters in all. */
export function wordFamilies(count: number, random: Random, rules: WordRules = {}): Options<string[]> {
  const n = Math.floor(count);
  const inOrder = (): string[] => filled(n, wordAt);
  return {
    ...onlyIf(!rules.sorted, { 'different words, shuffled': () => random.shuffled(inOrder()) }),
    'different words in order': inOrder,
    ...onlyIf(!rules.sorted, { 'different words in reverse': () => inOrder().reverse() }),
    ...onlyIf(!rules.distinct, { 'one word repeated': () => filled(n, () => wordAt(0)) }),
    ...onlyIf(!rules.distinct && !rules.sorted, {
      'every word twice': () => filled(n, (index) => wordAt(index % Math.ceil(n / 2))),
      'anagrams of one word': () => filled(n, () => random.shuffled('abcdefgh').join('')),
    }),
    ...onlyIf(!rules.short, {
      'words that each start the next': () => filled(Math.sqrt(2 * n), (index) => 'a'.repeat(index + 1)),
      'two long words that differ at the end': () => ['a', 'b'].map((last) => 'a'.repeat(n / 2) + last),
    }),
  };
}
