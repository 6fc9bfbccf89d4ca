import { TokenType } from '#sucrase/tokenizer/types';
import type { Tokens } from './tokens.ts';

/** Turns each enum into a function that fills an object, as TypeScript does. */
export function lowerEnums(tokens: Tokens): void {
  const { list, scopes } = tokens;
  /** The members so far, by scope and name, since an enum may be declared in parts. */
  const declared = new Map<string, string[]>();
  list.forEach((_, at) => {
    if (!tokens.is(at, TokenType._enum)) return;
    const name = tokens.text(at + 1);
    const scope = scopes.findIndex(
      ({ startTokenIndex, endTokenIndex }) => startTokenIndex <= at && at < endTokenIndex,
    );
    const earlier = declared.get(`${scope} ${name}`);
    const first = tokens.text(at - 1) === 'const' ? at - 1 : at;
    const isExported = tokens.text(first - 1) === 'export';
    const members = tokens.itemsIn(at + 2);
    const closer = tokens.closerOf(at + 2);
    const used = tokens.namesUsed(at + 2, closer);
    const keys = members.map(([key]) => tokens.text(key).replace(/^['"]|['"]$/g, ''));
    const object = [...keys, ...(earlier ?? [])].includes(name) ? `${name}$` : name;
    const variableFor = (key: string): string => (used.has(key) ? ` const ${key} = ${object}.${key};` : '');

    tokens.erase(first, at + 1);
    if (earlier && isExported) tokens.erase(first - 1);
    const keyword = list[at].scopeDepth === 0 ? 'var' : 'let';
    tokens.append(at + 1, `${earlier ? '' : `${keyword} ${name}`}; (function (${object})`);
    tokens.append(at + 2, (earlier ?? []).map(variableFor).join(''));
    let next = '0';
    members.forEach(([key, last], index) => {
      const label = tokens.is(key, TokenType.string) ? tokens.text(key) : `"${keys[index]}"`;
      const member = `${object}[${label}]`;
      const only = last === key + 2 ? list[last].type : undefined;
      const isNumber = last === key || only === TokenType.num;
      tokens.erase(key);
      tokens.append(key, isNumber ? `${object}[${member}${last === key ? ` = ${next}` : ''}` : member);
      // Only a number leads back to its name.
      if (isNumber) tokens.append(last, `] = ${label}`);
      else if (only !== TokenType.string)
        tokens.append(last, `; if (typeof ${member} !== "string") ${object}[${member}] = ${label}`);
      tokens.append(last, `;${variableFor(keys[index])}`);
      if (tokens.text(last + 1) === ',') tokens.erase(last + 1);
      next = `${member} + 1`;
    });
    tokens.append(closer, `)(${name} || (${name} = {}));`);
    declared.set(`${scope} ${name}`, [...(earlier ?? []), ...keys]);
  });
}
