import { parse, type File } from '#sucrase/index';
import type { Token } from '#sucrase/tokenizer/index';
import { TokenType } from '#sucrase/tokenizer/types';

const LESS_AFTER_CAST =
  /(\b(?:as|satisfies)\s+(?:number|bigint|string|boolean|any|unknown)(?:\[\])*\s*)<(?![<=])/g;
/** Unless it opens a generic function's type, as in `f<<T>(x: T) => T>()`. */
const SHIFT = /<<(?!=|\w+(,|>\(| extends))/g;
/** A field's name that it would take for a modifier. */
const FIELD_NAME = /\b[gs](?=(et|tatic)[?!:])/g;
/** It expects a value after `yield`, except at the end of a statement. */
const BARE_YIELD = /\by(?=ield\s*[)\]},:])/g;
const JOINS_TYPES =
  /^(extends|keyof|typeof|readonly|infer|new|unique|is|in|out|const|asserts|abstract|import)$/;

/**
 * Sucrase's tokens. It takes some comparisons for type arguments, as in `f(a < b - 1, c > (d))`,
 * so it is shown text of the same length that it cannot misread.
 */
export function read(source: string): File {
  let shown = source
    .replace(LESS_AFTER_CAST, '$1^')
    .replace(SHIFT, '**')
    .replace(FIELD_NAME, '_')
    .replace(BARE_YIELD, '_');
  for (;;) {
    const file = parse(shown, false, true, false);
    const misread = file.tokens.find((_, at) => isComparison(shown, file.tokens, at));
    if (!misread) return file;
    shown = `${shown.slice(0, misread.start)}^${shown.slice(misread.end)}`;
  }
}

/** Whether type arguments start here that TypeScript would not accept. */
function isComparison(source: string, tokens: Token[], first: number): boolean {
  if (tokens[first].type !== TokenType.lessThan || !tokens[first].isType || tokens[first - 1]?.isType)
    return false;
  const textAt = (at: number): string =>
    tokens[at].type === TokenType.template ? '' : source.slice(tokens[at].start, tokens[at].end);
  let at = first + 1;
  for (let angles = 1, depth = 0; angles > 0 && tokens[at].isType; at++) {
    const [before, text] = [textAt(at - 1), textAt(at)];
    const touches = /[\w$'")\]}]$/.test(before) && /^(?!\$\{)[\w$'"({-]/.test(text);
    if (touches && depth === 0 && !JOINS_TYPES.test(before) && !JOINS_TYPES.test(text)) return true;
    if (
      (before === '-' && !/^[\d.]/.test(text)) ||
      (before === 'typeof' && !/^[a-z_$\P{ASCII}]/iu.test(text))
    )
      return true;
    angles += Number(text === '<') - Number(text === '>');
    depth += Number(/^(\$?\{|[([])$/.test(text)) - Number(/^[)\]}]$/.test(text));
  }
  return textAt(at) === '<' && !tokens[at].isType;
}
