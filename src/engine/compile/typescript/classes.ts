import { TokenType } from '#sucrase/tokenizer/types';
import type { Tokens } from './tokens.ts';

const PROPERTY_MODIFIERS = [
  TokenType._public,
  TokenType._protected,
  TokenType._private,
  TokenType._readonly,
  TokenType._override,
];
const ERASED_MODIFIERS = [...PROPERTY_MODIFIERS, TokenType._abstract, TokenType._declare];
const MODIFIERS = [...ERASED_MODIFIERS, TokenType._static, TokenType.hash];

/**
 * Erases modifiers and the fields that are only declared, and turns parameter properties into fields.
 * Returns the tokens that open a class's body or name a member.
 */
export function lowerClasses(tokens: Tokens): Set<number> {
  const { list } = tokens;
  const isDerived = new Map<number | null, boolean>();
  const bodies = new Map<number | null, number>();
  const parts = new Set<number>();
  list.forEach(({ type, contextId }, at) => {
    if (tokens.isErased(at)) return;
    if (type === TokenType.at)
      tokens.refuse(at, 'A decorator cannot run here. Call it as a plain function instead.');
    if (ERASED_MODIFIERS.includes(type)) return tokens.erase(at);
    if (type === TokenType._class) {
      const heritage = tokens.find(
        at + 1,
        (_, next) => tokens.is(next, TokenType._extends) || tokens.is(next, TokenType.braceL),
      );
      return void isDerived.set(contextId, tokens.text(heritage) === 'extends');
    }
    if (contextId === null || !isDerived.has(contextId) || type === TokenType.braceR) return;
    parts.add(at);
    const body = bodies.get(contextId);
    if (body === undefined) bodies.set(contextId, at);
    else if (tokens.text(at) === 'constructor') lowerConstructor(tokens, at, body, isDerived.get(contextId));
    else lowerField(tokens, at);
  });
  return parts;
}

function lowerField(tokens: Tokens, name: number): void {
  const { list } = tokens;
  const isAccessor =
    tokens.text(name) === 'accessor' &&
    !tokens.spansLines(name, name + 1) &&
    /^[\w$#['"]/.test(tokens.text(name + 1));
  let first = name;
  while (MODIFIERS.includes(list[first - 1].type)) first--;
  if (
    !list.slice(first, name).some(({ type }) => type === TokenType._declare || type === TokenType._abstract)
  ) {
    if (isAccessor) tokens.refuse(name, 'An accessor field cannot run here. Remove the word accessor.');
    return;
  }
  let last = isAccessor ? name + 1 : name;
  if (tokens.text(last) === '[') last = tokens.closerOf(last);
  while (list[last + 1].isType) last++;
  tokens.erase(first, tokens.text(last + 1) === '=' ? Number(list[last + 1].rhsEndIndex) - 1 : last);
}

function lowerConstructor(tokens: Tokens, name: number, classBody: number, isDerived = false): void {
  const { list } = tokens;
  const isModifier = (at: number): boolean => PROPERTY_MODIFIERS.includes(list[at].type);
  const names = tokens
    .itemsIn(name + 1)
    .filter(([first]) => isModifier(first))
    .map(([first]) => tokens.text(tokens.find(first, (_, at) => !isModifier(at))));
  if (names.length === 0) return;
  const body = tokens.find(name, (_, at) => tokens.is(at, TokenType.braceL));
  const superCall = tokens.find(
    body + 1,
    (text, at) => text === '}' || (text === 'super' && tokens.text(at + 1) === '('),
  );
  if (isDerived && tokens.text(superCall) !== 'super')
    tokens.refuse(
      name,
      'A constructor with parameter properties must call super(…) as a statement of its own.',
    );
  // They are the first fields, which decides the order in which they print.
  tokens.append(classBody, names.map((each) => `${each};`).join(''));
  const assignments = names.map((each) => `this.${each} = ${each};`).join('');
  if (!isDerived) return tokens.append(body, assignments);
  const end = tokens.closerOf(superCall + 1);
  if (tokens.text(end + 1) === ';') tokens.append(end + 1, assignments);
  else tokens.append(end, `;${assignments}`);
}
