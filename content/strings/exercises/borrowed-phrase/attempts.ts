import { commonPrefixLengths, suffixArrayByDoubling } from 'stepwise-dsa';

export function right(first: string, second: string, separator = '~'): string {
  const text = second + separator + first;
  const suffixes = suffixArrayByDoubling(text);
  const sides = suffixes.map((start) => start < second.length);
  let best = '';
  commonPrefixLengths(text, suffixes).forEach((length, row) => {
    if (sides[row] !== sides[row - 1] && length >= best.length) {
      best = text.slice(suffixes[row], suffixes[row] + length);
    }
  });
  return best;
}

export const offByOne = (first: string, second: string): string =>
  right(first, second).slice(1);

export const noSeparator = (first: string, second: string): string =>
  right(second, first, '');

export function anyRepeat(first: string, second: string): string {
  const text = `${first}#${second}`;
  const suffixes = suffixArrayByDoubling(text);
  const lengths = commonPrefixLengths(text, suffixes);
  const row = lengths.indexOf(Math.max(...lengths));
  return text.slice(suffixes[row], suffixes[row] + lengths[row]);
}

export const constant = (): string => 'GAB';

export function tooSlow(first: string, second: string): string {
  let best = '';
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length; b++) {
      let length = 0;
      while (
        a + length < first.length &&
        first[a + length] === second[b + length]
      )
        length++;
      if (length > best.length) best = first.slice(a, a + length);
    }
  }
  return best;
}

export function tooSlowOnLongPhrases(first: string, second: string): string {
  const phrasesOf = (tune: string, length: number): string[] =>
    Array.from({ length: tune.length - length + 1 }, (_, at) =>
      tune.slice(at, at + length),
    );
  for (let best = ''; ;) {
    const known = new Set(phrasesOf(first, best.length + 1));
    const longer = phrasesOf(second, best.length + 1).find((phrase) =>
      known.has(phrase),
    );
    if (longer === undefined) return best;
    best = longer;
  }
}
