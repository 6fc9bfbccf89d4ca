import { filled, onlyIf, type Options } from '../inputs/options.ts';
import type { Scalar } from '../inputs/shape.ts';
import { textFamilies } from '../inputs/texts.ts';
import type { Context } from './context.ts';

const MOST_SIGNS = 6;
const LONGEST_TAIL = 6;

/** An example grown by repeating its end, which keeps many a grammar's rules: `1 2 +`, `1 2 + 2 +`. */
export function pumped<T>(example: T[], n: number, noun: string): Options<T[]> {
  const tails = new Set([
    example.length,
    ...filled(Math.min(LONGEST_TAIL, example.length), (index) => index + 1),
  ]);
  const entries = [...tails].map((length) => {
    const tail = example.slice(-length);
    const name =
      length === example.length ? 'repeated' : `with the last ${length === 1 ? 'one' : length} repeated`;
    return [`the call’s ${noun}, ${name}`, () => [...example, ...filled(n / length - 1, () => tail).flat()]];
  });
  return example.length > 1 ? Object.fromEntries(entries) : {};
}

/** The usual families, then those of the characters that the code and its calls mention. */
export function textOptions(
  { alphabet, seen = [], isCoded }: Scalar,
  n: number,
  { families: { random }, literals }: Context,
): Options<string> {
  const given = seen.map(String).reduce((a, b) => (b.length > a.length ? b : a), '');
  const mentioned = [...new Set(literals.filter((each) => typeof each === 'string').join(''))].join('');
  const signs = [...mentioned].filter((each) => !/[\w\s()[\]{}]/.test(each)).slice(0, MOST_SIGNS);
  const each = <T>(items: T[], option: (item: T) => [string, () => string]): Options<string> =>
    Object.fromEntries(items.map(option));
  const ofCode = Object.entries(
    textFamilies(n, random, { alphabet: mentioned + (mentioned.length < 2 ? 'a' : '') }),
  );
  const nested = (part: string): string => `(${part}`.repeat(n / 4) + '1' + ')'.repeat(n / 4);
  return {
    ...textFamilies(n, random, { alphabet, anyCharacter: !alphabet && !isCoded }),
    ...each(Object.entries(pumped([...given], n, 'characters')), ([name, make]) => [
      name,
      () => make().join(''),
    ]),
    ...each(signs, (sign) => [`digits with '${sign}' between them`, () => `1${sign}`.repeat(n / 2) + '1']),
    ...onlyIf(mentioned.includes('(') && signs.length > 0, {
      'an expression in nested brackets': () => nested(`1${signs[0]}`),
    }),
    ...onlyIf(signs.length > 1, {
      'digits with every sign in turn': () =>
        filled(n / 2, (at) => `1${signs[at % signs.length]}`).join('') + '1',
    }),
    ...onlyIf(!alphabet && mentioned, {
      ...each(ofCode, ([name, make]) => [`${name}, of the code’s own characters`, make]),
      ...each([...mentioned].slice(1, MOST_SIGNS), (character) => [
        `only '${character}'`,
        () => character.repeat(n),
      ]),
    }),
    ...onlyIf(
      !alphabet && !/[a-z]/i.test(given),
      each(['1', '2'], (digit) => [`the digit ${digit}, repeated`, () => digit.repeat(n)]),
    ),
  };
}
