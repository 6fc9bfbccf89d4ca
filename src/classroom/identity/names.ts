import anyAscii from 'any-ascii';
import { distance } from 'fastest-levenshtein';
import { folded } from '../roster/entry.ts';
import { areNicknames } from './nicknames.ts';

/** How well two names fit one person, from worst to best. */
export const FIT = {
  none: 0,
  givenName: 1,
  /** In scripts that cannot be compared, or blank. */
  unknown: 2,
  familyName: 3,
  /** A nickname, an initial, a typo, or a part left out. */
  variant: 4,
  /** The same letters in another script or spacing. */
  respelled: 5,
  /** But for accents, case and order. */
  same: 6,
} as const;

export type Fit = (typeof FIT)[keyof typeof FIT];

interface Name {
  exact: string;
  /** In Latin letters, with the given name first where a comma tells which it is. */
  words: string[];
  script: string;
}

const SCRIPTS = {
  east: /[\p{sc=Han}\p{sc=Hangul}]/u,
  other: /[^\P{L}\p{sc=Latin}\p{sc=Common}]/u,
};
const PARTICLES =
  /^(de|del|da|das|dos|di|la|le|van|von|der|den|al|el|bin|binti|thi|jr|sr|ii|iii|mr|ms|mrs|dr)$/;
/** Longer names are cut, since words are tried in every order. */
const MOST_WORDS = 7;

const known = new Map<string, Name>();

function parsed(text: string): Name {
  const cached = known.get(text);
  if (cached) return cached;
  const [family, ...rest] = text.normalize('NFKC').split(',');
  const ordered = [...rest, family].join(' ').replace(/['’ʼʻ`]/g, '');
  const script = Object.entries(SCRIPTS).find(([, pattern]) => pattern.test(text))?.[0] ?? 'latin';
  // A Chinese or Korean character is a word. Accents are dropped only where they are not vowels.
  const parts = (
    script === 'east'
      ? ordered.replace(/\p{L}/gu, (each) => (SCRIPTS.east.test(each) ? ` ${each} ` : each))
      : ordered
  ).split(/[^\p{L}\p{M}]+/u);
  const exact = parts.filter(Boolean).map((part) => (script === 'latin' ? folded(part) : part.toLowerCase()));
  const words = parts
    .map((part) =>
      anyAscii(part)
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    )
    .filter(Boolean);
  const name = { exact: exact.sort().join(' '), words: words.slice(0, MOST_WORDS), script };
  known.set(text, name);
  return name;
}

/** Equal for names whose fit is `same`. */
export const nameKey = (name: string): string => parsed(name).exact;
export const wordsIn = (name: string): string[] => parsed(name).words;

/** Müller is also written Mueller, and Søren Soeren. */
const plain = (word: string): string => word.replace(/([aou])e/g, '$1').replace(/(.)\1/g, '$1');

/** Consonants, which is what survives the many ways of writing Russian, Greek, Arabic or Korean in Latin letters. */
const skeleton = (word: string): string =>
  word
    .replace(/ph/g, 'f')
    .replace(/x/g, 'ks')
    .replace(/[cqg]/g, 'k')
    .replace(/[bvf]/g, 'p')
    .replace(/d/g, 't')
    .replace(/r/g, 'l')
    .replace(/z/g, 's')
    .replace(/[aeiouyjwh]/g, '')
    .replace(/(.)\1/g, '$1');

const turned = (words: string[], turn: number): string[] => [...words.slice(turn), ...words.slice(0, turn)];

function spells(text: string, words: string[]): boolean {
  if (words.length === 0) return text === '';
  return words.some(
    (word, index) => text.startsWith(word) && spells(text.slice(word.length), words.toSpliced(index, 1)),
  );
}

function haveSameLetters(a: string[], b: string[]): boolean {
  if (a.join('').length !== b.join('').length) return false;
  return a.some((_, turn) => spells(turned(a, turn).join(''), b));
}

/** For whole names, which scripts cut into words differently. Korean's I and Bak are written Lee and Park. */
function soundAlike(a: string[], b: string[]): boolean {
  const sound = (words: string[]): string => skeleton(words.join('').replace(/[lr]/g, ''));
  return sound(a).length > 2 && b.some((_, turn) => sound(turned(b, turn)) === sound(a));
}

/** One letter added, dropped or changed, or two neighbors swapped. */
export function isOneSlip(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return distance(a, b) === 1 || (at >= 0 && b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2));
}

function areAlike(a: string, b: string, isAcrossScripts: boolean): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (plain(a) === plain(b) || areNicknames(a, b)) return true;
  if (isAcrossScripts && skeleton(a) === skeleton(b) && skeleton(a).length > 1) return true;
  return long.startsWith(short) || (short.length > 3 && (long.endsWith(short) || isOneSlip(a, b)));
}

/** Pairs each word of `few` with one of `many`, equal words first. -1 for a word with no partner. */
function partnersOf(few: string[], many: string[], isAcrossScripts: boolean): number[] {
  const partners = few.map(() => -1);
  for (const pairs of [
    (a: string, b: string) => a === b,
    (a: string, b: string) => areAlike(a, b, isAcrossScripts),
  ])
    few.forEach((word, index) => {
      if (partners[index] < 0)
        partners[index] = many.findIndex((other, place) => !partners.includes(place) && pairs(word, other));
    });
  return partners;
}

function fitOfWords(a: string[], b: string[], isAcrossScripts: boolean): Fit {
  const significant = (words: string[]): string[] =>
    words.length > 2 ? words.filter((word, index) => index === 0 || !PARTICLES.test(word)) : words;
  const [few, many] = [a, b].map(significant).sort((x, y) => x.length - y.length);
  const partners = partnersOf(few, many, isAcrossScripts);
  if (!partners.includes(-1)) return FIT.variant;
  const shared = few.flatMap((word, index) =>
    partners[index] >= 0 && Math.min(word.length, many[partners[index]].length) > 1 ? index : [],
  );
  if (shared.some((index) => index > 0 || partners[index] > 0)) return FIT.familyName;
  return shared.length > 0 ? FIT.givenName : FIT.none;
}

export function fitOf(first: string, second: string): Fit {
  const [a, b] = [parsed(first), parsed(second)];
  if (a.words.length === 0 || b.words.length === 0) return first && first === second ? FIT.same : FIT.unknown;
  if (a.exact === b.exact) return FIT.same;
  if (haveSameLetters(a.words.map(plain), b.words.map(plain))) return FIT.respelled;
  if (a.script === 'east' && b.script === 'east') {
    // Strangers often share a character, so only a name that lies within the other counts.
    const [few, many] = [a, b].map(({ exact }) => exact.split(' ')).sort((x, y) => x.length - y.length);
    return few.length > 1 && few.every((each) => many.includes(each)) ? FIT.variant : FIT.none;
  }
  if (a.script !== b.script && soundAlike(a.words, b.words)) return FIT.variant;
  const fit = fitOfWords(a.words, b.words, a.script !== b.script);
  if (a.script === b.script) return fit;
  const isComparable = a.script !== 'east' && b.script !== 'east';
  return isComparable && fit > FIT.unknown ? fit : FIT.unknown;
}

/** Samira for Samir, or Danielle for Daniel: a typo or a fuller name, but just as well another person. */
export function mayBeAnother(typed: string, listed: string): boolean {
  const [a, b] = [wordsIn(typed), wordsIn(listed)];
  const [ours, theirs] = [a.filter((word) => !b.includes(word)), b.filter((word) => !a.includes(word))];
  const isNear = (word: string, other: string): boolean =>
    other.length > 1 && (isOneSlip(word, other) || word.startsWith(other));
  return (
    fitOf(typed, listed) === FIT.variant && ours.some((word) => theirs.some((other) => isNear(word, other)))
  );
}

export const isSameOrder = (a: string, b: string): boolean => String(wordsIn(a)) === String(wordsIn(b));

/** The candidates that fit best, if that is at least a variant. */
export function bestFitting<T>(candidates: T[], fit: (candidate: T) => Fit): T[] {
  const fits = candidates.map(fit);
  const best = fits.reduce((most, each) => (each > most ? each : most), FIT.variant);
  return candidates.filter((_, index) => fits[index] === best);
}
