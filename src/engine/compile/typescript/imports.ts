import { IdentifierRole, isDeclaration, isNonTopLevelDeclaration } from '#sucrase/tokenizer/index';
import { TokenType } from '#sucrase/tokenizer/types';
import type { Tokens } from './tokens.ts';

/** Erases the imports and exports of types. As in TypeScript, an import that no value uses counts as one. */
export function eraseTypeLinks(tokens: Tokens, keepUnusedImports: boolean): void {
  const starts = (type: TokenType): number[] =>
    tokens.list.flatMap((_, at) => (tokens.is(at, type) && !/^[(.:]$/.test(tokens.text(at + 1)) ? at : []));
  const imports = starts(TokenType._import).filter((at) => !eraseIfMarkedAsType(tokens, at));
  for (const at of starts(TokenType._export)) if (!eraseIfMarkedAsType(tokens, at)) lowerExport(tokens, at);
  for (const at of imports) lowerImport(tokens, at, (name) => keepUnusedImports || isUsed(tokens, name));
}

function placesOf(tokens: Tokens, name: string): number[] {
  const places: number[] = [];
  tokens.list.forEach(({ start, end }, at) => {
    if (end - start === name.length && tokens.text(at) === name) places.push(at);
  });
  return places;
}

function isUsed(tokens: Tokens, name: string): boolean {
  const places = placesOf(tokens, name);
  const shadows = places
    .filter((at) => !tokens.isErased(at) && isNonTopLevelDeclaration(tokens.list[at]))
    .map((at) =>
      tokens.scopes.find(({ startTokenIndex, endTokenIndex }) => startTokenIndex <= at && at < endTokenIndex),
    );
  return places.some(
    (at) =>
      tokens.isUse(at) &&
      !shadows.some((scope) => scope && scope.startTokenIndex <= at && at < scope.endTokenIndex),
  );
}

function isOnlyType(tokens: Tokens, name: string): boolean {
  const declarations = placesOf(tokens, name).filter((at) => {
    const token = tokens.list[at];
    return (
      token.identifierRole === IdentifierRole.ImportDeclaration ||
      (isDeclaration(token) && !isNonTopLevelDeclaration(token))
    );
  });
  return declarations.length > 0 && declarations.every((at) => tokens.isErased(at));
}

/** The last token of an import, or of an export that lists names. */
function endOf(tokens: Tokens, start: number): number {
  let end = tokens.find(start, (text, at) => /^[{=]$/.test(text) || tokens.is(at, TokenType.string));
  if (tokens.text(end) === '=') {
    do end += 2;
    while (tokens.text(end) === '.');
    end = tokens.text(end) === '(' ? tokens.closerOf(end) : end - 1;
  } else if (tokens.text(end) === '{') {
    end = tokens.closerOf(end);
    if (tokens.text(end + 1) === 'from' && tokens.is(end + 2, TokenType.string)) end += 2;
  }
  if (tokens.text(end + 1) === 'with' && tokens.text(end + 2) === '{') end = tokens.closerOf(end + 2);
  return tokens.text(end + 1) === ';' ? end + 1 : end;
}

function eraseIfMarkedAsType(tokens: Tokens, at: number): boolean {
  // A default import may be called `type`.
  const isName =
    /^[,=]$/.test(tokens.text(at + 2)) ||
    (tokens.is(at + 3, TokenType.string) && tokens.text(at + 2) === 'from');
  const isMarked = tokens.text(at + 1) === 'type' && !isName;
  if (isMarked) tokens.erase(at, endOf(tokens, at));
  return isMarked;
}

/** Returns whether any name is left between the braces. */
function keepNames(tokens: Tokens, brace: number, keeps: (first: number, last: number) => boolean): boolean {
  const items = tokens.itemsIn(brace);
  const dropped = items.filter(([first, last]) => tokens.isErased(first) || !keeps(first, last));
  for (const [first, last] of dropped) tokens.erase(first, tokens.text(last + 1) === ',' ? last + 1 : last);
  return dropped.length < items.length;
}

function lowerExport(tokens: Tokens, at: number): void {
  const next = tokens.text(at + 1);
  if (next === '=') {
    tokens.erase(at);
    tokens.append(at, 'module.exports');
  } else if (next === '{') {
    const isForwarded = tokens.text(tokens.closerOf(at + 1) + 1) === 'from';
    keepNames(tokens, at + 1, (first) => isForwarded || !isOnlyType(tokens, tokens.text(first)));
  } else if (next === 'default' && tokens.isUse(at + 2) && isOnlyType(tokens, tokens.text(at + 2))) {
    const isAlone = /^;?$/.test(tokens.text(at + 3)) || tokens.spansLines(at + 2, at + 3);
    if (isAlone) tokens.erase(at, at + 2);
  }
}

function lowerImport(tokens: Tokens, at: number, isWanted: (name: string) => boolean): void {
  if (tokens.is(at + 1, TokenType.string)) return;
  const hasDefault = !/^[{*]$/.test(tokens.text(at + 1));
  const wantsDefault = hasDefault && isWanted(tokens.text(at + 1));
  if (tokens.text(at + 2) === '=' && (wantsDefault || tokens.text(at - 1) === 'export')) {
    tokens.erase(at);
    return tokens.append(at, 'const');
  }
  const rest = hasDefault && tokens.text(at + 2) === ',' ? at + 3 : at + 1;
  const wantsRest =
    tokens.text(rest) === '{'
      ? keepNames(tokens, rest, (_, last) => isWanted(tokens.text(last)))
      : tokens.text(rest) === '*' && isWanted(tokens.text(rest + 2));
  if (!wantsDefault && !wantsRest) tokens.erase(at, endOf(tokens, at));
  else if (hasDefault && !wantsDefault) tokens.erase(at + 1, at + 2);
}
