import type { File } from '#sucrase/index';
import { IdentifierRole, type Token } from '#sucrase/tokenizer/index';
import { TokenType } from '#sucrase/tokenizer/types';
import { read } from './read.ts';

const OPENS = /^(\$?\{|[([])$/;
const CLOSES = /^[)\]}]$/;
/** Pairs of characters that would read as one token if they touched. */
const FUSES = /^([\w$\P{ASCII}]{2}|\+\+|--|\/[/*])$/u;
const USES = [IdentifierRole.Access, IdentifierRole.ExportAccess, IdentifierRole.ObjectShorthand];

/** Valid TypeScript that has no JavaScript here. */
export class Unsupported extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A file as Sucrase's parser reads it, and what is to become of each token. No change adds or removes a line. */
export class Tokens {
  readonly list: Token[];
  readonly scopes: File['scopes'];
  readonly #source: string;
  readonly #erased: boolean[];
  readonly #omitted = new Set<number>();
  readonly #before: string[] = [];
  readonly #after: string[] = [];

  constructor(source: string) {
    ({ tokens: this.list, scopes: this.scopes } = read(source));
    this.#source = source;
    this.#erased = this.list.map(({ isType }) => isType);
  }

  /** '' beyond either end. */
  text(at: number): string {
    const token = this.list[at];
    // A template's text is no punctuation, whatever it says.
    return token && token.type !== TokenType.template ? this.#source.slice(token.start, token.end) : '';
  }

  /** Whether the token is of that type, and stays in the JavaScript. */
  is(at: number, type: TokenType): boolean {
    return this.list[at]?.type === type && !this.#erased[at];
  }

  isErased(at: number): boolean {
    return this.#erased[at] === true;
  }

  spansLines(first: number, last: number): boolean {
    return this.#source.slice(this.list[first].end, this.list[last].start).includes('\n');
  }

  /** The first token from `from` on that passes the test, skipping what is inside brackets. */
  find(from: number, test: (text: string, at: number) => boolean): number {
    let at = from;
    for (let depth = 0; at < this.list.length - 1; at++) {
      const text = this.text(at);
      if (depth === 0 && test(text, at)) break;
      depth += Number(OPENS.test(text)) - Number(CLOSES.test(text));
    }
    return at;
  }

  closerOf(opener: number): number {
    return this.find(opener + 1, (text) => CLOSES.test(text));
  }

  /** The first and last token of each item between a pair of brackets, without its comma. */
  itemsIn(opener: number): [first: number, last: number][] {
    const closer = this.closerOf(opener);
    const items: [number, number][] = [];
    for (let first = opener + 1; first < closer;) {
      const end = this.find(first, (_, at) => at === closer || this.is(at, TokenType.comma));
      items.push([first, end - 1]);
      first = end + 1;
    }
    return items;
  }

  /** Whether the JavaScript reads or writes a variable here. */
  isUse(at: number): boolean {
    return !this.#erased[at] && USES.some((role) => role === this.list[at].identifierRole);
  }

  namesUsed(first: number, last: number): Set<string> {
    const names = new Set<string>();
    for (let at = first; at <= last; at++) if (this.isUse(at)) names.add(this.text(at));
    return names;
  }

  erase(first: number, last = first): void {
    this.#erased.fill(true, first, last + 1);
  }

  /** For a token that is written elsewhere instead, and so is no part of a type. */
  omit(at: number): void {
    this.#omitted.add(at);
  }

  prepend(at: number, text: string): void {
    this.#before[at] = (this.#before[at] ?? '') + text;
  }

  append(at: number, text: string): void {
    this.#after[at] = (this.#after[at] ?? '') + text;
  }

  refuse(at: number, message: string): never {
    throw new Unsupported(message, this.list[at].start);
  }

  toString(): string {
    const lineBreaksIn = (text: string): string => text.replace(/[^\n]+/g, '');
    const pieces = [''];
    let position = 0;
    this.list.forEach(({ start, end }, at) => {
      const [gap, own] = [this.#source.slice(position, start), this.#source.slice(start, end)];
      const [isErased, followsErased] = [this.isErased(at), this.isErased(at - 1)];
      const piece =
        (isErased && followsErased ? lineBreaksIn(gap) : gap) +
        (this.#before[at] ?? '') +
        (isErased || this.#omitted.has(at) ? lineBreaksIn(own) : own) +
        (this.#after[at] ?? '');
      if (followsErased && FUSES.test(pieces[pieces.length - 1].slice(-1) + piece.charAt(0)))
        pieces.push(' ');
      if (piece) pieces.push(piece);
      position = end;
    });
    return pieces.join('');
  }
}
