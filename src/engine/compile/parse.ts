import { IdentifierRole, isDeclaration } from '#sucrase/tokenizer/index';
import { TokenType } from '#sucrase/tokenizer/types';
import { parse, type Program } from 'acorn';
import { ProblemError } from '../problem.ts';
import { describeStranger, firstStranger, strangerInName } from './characters.ts';
import { CAST, withCastsGrouped } from './typescript/casts.ts';
import { eraseTypes } from './typescript/erase.ts';
import { Tokens, Unsupported } from './typescript/tokens.ts';

export interface Parsed {
  /** JavaScript with every line where it was in the TypeScript. */
  code: string;
  tree: Program;
}

const FENCE =
  'This line of backticks marks code in a chat or in Markdown. Keep only the code between it and the next one.';

/** What comes along when code is copied from a page, by what the line that fails looks like. */
const WRAPPINGS: [RegExp, string][] = [
  [
    /^\s*(def \w+\(.*:\s*$|#include\b|public (static|class)\b|func \w+\()/,
    'This looks like another language. Only TypeScript and JavaScript run here.',
  ],
  [
    /^\s*<(\/?(script|html|body)|!doctype)\b/i,
    'This is HTML. Keep only the code between <script> and </script>.',
  ],
  [
    /&(lt|gt|amp|quot);/,
    'This line has HTML codes from a web page. Type < for &lt;, > for &gt;, & for &amp; and " for &quot;.',
  ],
  [/^\s*\d+[.:|]?\s+[a-z}]/i, 'If this line starts with its line number, delete the number.'],
];

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function parseJavaScript(code: string): Parsed {
  const tree = parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    preserveParens: true,
  });
  return { code, tree };
}

export function parseTypeScript(file: string, text: string, { keepUnusedImports = false } = {}): Parsed {
  const source = text.replace(/^\uFEFF?#!.*/, '');
  let tokens: Tokens | undefined;
  try {
    tokens = new Tokens(source);
    refuseDisguises(source, tokens);
    const parsed = parseJavaScript(eraseTypes(tokens, keepUnusedImports));
    return parsed.code.includes(CAST) ? parseJavaScript(withCastsGrouped(parsed.code, parsed.tree)) : parsed;
  } catch (error) {
    throw new ProblemError({ kind: 'syntax', file, ...explainFailure(source, error, tokens) });
  }
}

/** These parse, but not as what they seem to be. To Sucrase, any unknown character is part of a name. */
function refuseDisguises(source: string, tokens: Tokens): void {
  tokens.list.forEach(({ type, start }, at) => {
    if (type === TokenType.backQuote && source.startsWith('```', start) && !source[start - 1]?.trim())
      tokens.refuse(at, FENCE);
    const offset = type === TokenType.name ? strangerInName(tokens.text(at)) : -1;
    if (offset >= 0) throw new Unsupported(describeStranger(source, start + offset), start + offset);
  });
}

function explainFailure(source: string, error: unknown, tokens?: Tokens): { message: string; line: number } {
  if (error instanceof Unsupported) return { message: error.message, line: lineAt(source, error.offset) };
  const { message, loc: { line } = { line: 1 } } = error as Error & { loc?: { line: number } };
  const fence = source.search(/^[ \t]*```/m);
  if (fence >= 0 && !tokens) return { message: FENCE, line: lineAt(source, fence) };
  const stranger = tokens ? -1 : firstStranger(source);
  if (stranger >= 0) return { message: describeStranger(source, stranger), line: lineAt(source, stranger) };
  const name = /^Identifier '(.+)' has already been declared/.exec(message)?.[1];
  if (name && tokens) return { message: declaredTwice(source, tokens, name, line), line };
  const lines = source.split('\n');
  // A tag reads as the start of something, so the parser fails further on.
  const opening = lines.findIndex((text) => text.trim());
  for (const at of [opening, line - 1]) {
    const advice = WRAPPINGS.find(([pattern]) => pattern.test(lines[at] ?? ''))?.[1];
    if (advice) return { message: `Syntax error. ${advice}`, line: at + 1 };
  }
  return { message: `Syntax error: ${message.replace(/\.? \(\d+:\d+\)$/, '')}.`, line };
}

function declaredTwice(source: string, tokens: Tokens, name: string, line: number): string {
  const places = tokens.list.flatMap((token, at) => {
    if (token.isType || tokens.text(at) !== name) return [];
    const isImport = token.scopeDepth === 0 && token.identifierRole === IdentifierRole.ImportDeclaration;
    return isImport || isDeclaration(token)
      ? { line: lineAt(source, token.start), depth: token.scopeDepth }
      : [];
  });
  const second = places.findLast((place) => place.line <= line);
  const earlier = places.filter((place) => place.line <= line && place !== second);
  // One in a deeper scope is another variable.
  const first = earlier.findLast(({ depth }) => depth <= (second?.depth ?? 0)) ?? earlier.at(-1) ?? { line };
  const where = first.line === line ? `on line ${line}` : `on line ${first.line} and again on line ${line}`;
  return `${name} is declared twice, ${where}. Delete one of the two, or give it another name.`;
}
