import { tokenizer } from 'acorn';

interface Stranger {
  pattern: RegExp;
  name: string;
  /** What it passes for. */
  meant: string;
}

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\u2800]/u;
const STRANGERS: Stranger[] = [
  { pattern: /[‘’‚‛′´]/, name: 'curly quote', meant: "'" },
  { pattern: /[“”„‟″«»]/, name: 'curly quote', meant: '"' },
  { pattern: /[−‐-―]/, name: 'typeset dash', meant: '-' },
  { pattern: /[×∗⋅·]/, name: 'multiplication sign', meant: '*' },
  { pattern: /[÷⁄∕]/, name: 'division sign', meant: '/' },
  { pattern: /[≤⩽]/, name: 'math sign', meant: '<=' },
  { pattern: /[≥⩾]/, name: 'math sign', meant: '>=' },
  { pattern: /≠/, name: 'math sign', meant: '!==' },
  { pattern: /∞/, name: 'math sign', meant: 'Infinity' },
  { pattern: /²/, name: 'raised digit', meant: '** 2' },
  { pattern: /[⇒→]/, name: 'arrow', meant: '=>' },
  { pattern: /←/, name: 'arrow', meant: '=' },
  { pattern: /∣/, name: 'math sign', meant: '|' },
  { pattern: /。/, name: 'full-width character', meant: '.' },
  { pattern: /、/, name: 'full-width character', meant: ',' },
  { pattern: /【/, name: 'full-width character', meant: '[' },
  { pattern: /】/, name: 'full-width character', meant: ']' },
];
/** Allowed in a name, where they make a different name that looks the same. */
const HIDES_IN_NAME = /[\p{Default_Ignorable_Code_Point}\uFB00-\uFB06\uFF01-\uFF5E]/u;
const LATIN_TWINS = /[аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]/;

/** The offset in a name of a character that only looks like part of it, or -1. */
export function strangerInName(name: string): number {
  const foreign = name.match(/\P{ASCII}/gu) ?? [];
  if (foreign.length === 0) return -1;
  const misfit = name.search(/[^\p{ID_Continue}$\\\u200C\u200D]/u);
  // Names in other alphabets are fine.
  const isDisguised = foreign.every(
    (each) => HIDES_IN_NAME.test(each) || (LATIN_TWINS.test(each) && /[a-z]/i.test(name)),
  );
  return misfit === -1 && isDisguised ? name.search(/\P{ASCII}/u) : misfit;
}

/** The offset of the first character outside strings and comments that is no part of the language, or -1. */
export function firstStranger(source: string): number {
  try {
    for (const _ of tokenizer(source, { ecmaVersion: 'latest' }));
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos: number };
    if (message.startsWith('Unexpected character') && /[^ -~]/.test(source[pos])) return pos;
  }
  return -1;
}

/** What the character at that offset is, where it is, and what to type. */
export function describeStranger(source: string, offset: number): string {
  const code = source.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const lead = source.slice(source.lastIndexOf('\n', offset) + 1, offset);
  const place = `Column ${[...lead].length + 1} has`;
  const copies = source.split(character).length - 1;
  const others = copies > 1 ? ` The file has it ${copies} times.` : '';
  if (INVISIBLE.test(character)) {
    const word = /\S{1,20}$/.exec(lead.trimEnd())?.[0];
    const name = code === 0x200b ? 'a zero-width space' : 'a character';
    return `${place} ${name} (${number}) that cannot be seen, ${word ? `after ${word}` : 'at the start of the line'}. Delete it, or retype that part of the line.${others}`;
  }
  const { name, meant } = STRANGERS.find(({ pattern }) => pattern.test(character)) ?? lookAlike(character);
  const cure = /^[ -~]+$/.test(meant)
    ? `Type ${meant} instead.`
    : 'Delete it, or put it in a string or a comment.';
  return `${place} the ${name} ${character} (${number}), which often comes from pasting. ${cure}${others}`;
}

function lookAlike(character: string): Omit<Stranger, 'pattern'> {
  const twin = LATIN_TWINS.source.indexOf(character);
  if (twin > 0)
    return { name: 'Cyrillic or Greek letter', meant: 'aeopcyxijsABEKMHOPCTXoABEZHIKMNOPTYX'[twin - 1] };
  const name = /[\uFF01-\uFF5E]/.test(character) ? 'full-width character' : 'character';
  return { name, meant: character.normalize('NFKC') };
}
