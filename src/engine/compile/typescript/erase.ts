import { TokenType } from '#sucrase/tokenizer/types';
import { CAST, NEUTRAL } from './casts.ts';
import { lowerClasses } from './classes.ts';
import { lowerEnums } from './enums.ts';
import { eraseTypeLinks } from './imports.ts';
import type { Tokens } from './tokens.ts';

const DECLARES =
  /^(type|interface|declare|namespace|module|function|async|abstract|import|export|enum|const)$/;
const ENDS_TYPE = /[\w$>\])}'"`!]$/;
/** What is erased after one of these is part of a statement or a member that goes on. */
const LEADS_ON = /^([;{(,]?|static|export|default|import)$/;

const precedenceOf = (type: TokenType): number => type & TokenType.PRECEDENCE_MASK;

/**
 * The file as JavaScript, but for the marks of `casts.ts`. Sucrase's own transform only deletes types,
 * which changes the meaning wherever a type ended a statement or grouped an expression.
 */
export function eraseTypes(tokens: Tokens, keepUnusedImports: boolean): string {
  eachErasure(tokens, (first, last) => refuseNamespace(tokens, first, last));
  const classParts = lowerClasses(tokens);
  eraseTypeLinks(tokens, keepUnusedImports);
  eachErasure(tokens, (first, last) => mend(tokens, first, last, classParts));
  tokens.list.forEach(({ type }, at) => type === TokenType.nonNullAssertion && tokens.erase(at));
  lowerEnums(tokens);
  return String(tokens);
}

/** Visits each run of erased tokens. A declaration on a line of its own starts a new one. */
function eachErasure(tokens: Tokens, visit: (first: number, last: number) => void): void {
  const startsAnother = (text: string, at: number): boolean =>
    tokens.text(at - 1) === ';' ||
    (DECLARES.test(text) && tokens.spansLines(at - 1, at) && ENDS_TYPE.test(tokens.text(at - 1)));
  for (let first = 0; first < tokens.list.length - 1; first++) {
    if (!tokens.isErased(first)) continue;
    const start = first;
    first =
      tokens.find(start, (text, at) => at > start && (!tokens.isErased(at) || startsAnother(text, at))) - 1;
    visit(start, first);
  }
}

/** Sucrase's parser takes a namespace for a type, with all of its code. */
function refuseNamespace(tokens: Tokens, first: number, last: number): void {
  const namespace = tokens.find(
    first,
    (text, at) =>
      at > last ||
      text === 'declare' ||
      (/^(namespace|module)$/.test(text) &&
        tokens.list[at + 1].type === TokenType.name &&
        /^[{.]$/.test(tokens.text(at + 2))),
  );
  if (namespace <= last && tokens.text(namespace) !== 'declare')
    tokens.refuse(namespace, 'A namespace cannot run here. Use plain functions or an object.');
}

/** Keeps what stood on either side of an erasure as far apart as it was. */
function mend(tokens: Tokens, first: number, last: number, classParts: Set<number>): void {
  const [start, after] = [tokens.text(first), tokens.text(last + 1)];
  if (start === 'as' || start === 'satisfies') {
    if (/^[([`]$/.test(after)) tokens.prepend(first, ';');
    else if (
      !tokens.isErased(last + 1) &&
      precedenceOf(tokens.list[last + 1].type) > precedenceOf(TokenType._in)
    )
      tokens.prepend(first, CAST);
  } else if (start === '<') {
    if (!classParts.has(last + 1)) mendAngles(tokens, first, last);
  } else if (/^[:?!]$/.test(start)) {
    if (classParts.has(first - 1) && !/^[=(;]$/.test(after)) tokens.prepend(first, ';');
    if (after === '=>' && tokens.spansLines(first - 1, last + 1)) moveUp(tokens, last + 1, first - 1);
  } else if (start !== 'implements') {
    let kept = first - 1;
    while (tokens.isErased(kept)) kept--;
    const isApart =
      tokens.text(kept) === '}' && /^(?!in$|instanceof$)([\w$]|$)/.test(after) && !tokens.isErased(last + 1);
    if (!LEADS_ON.test(tokens.text(kept)) && !isApart) tokens.prepend(first, ';');
  }
}

/** Type arguments, type parameters, or an assertion such as `<any>value`. */
function mendAngles(tokens: Tokens, first: number, last: number): void {
  const [before, after] = [tokens.text(first - 1), tokens.text(last + 1)];
  const wouldEnd = /^(return|throw|yield|async)$/.test(before) && tokens.spansLines(first - 1, last + 1);
  if (wouldEnd && after === '(') {
    moveUp(tokens, last + 1, first - 1);
  } else if (
    wouldEnd ||
    (/^(function|class|async)$/.test(after) && /^([;{})]?|else|default)$/.test(before))
  ) {
    tokens.prepend(first, NEUTRAL);
  } else if (after === '{') {
    tokens.prepend(first, '(');
    tokens.append(tokens.closerOf(last + 1), ')');
  }
}

/** For a token that may not start a line. */
function moveUp(tokens: Tokens, at: number, behind: number): void {
  tokens.append(behind, ` ${tokens.text(at)}`);
  tokens.omit(at);
}
