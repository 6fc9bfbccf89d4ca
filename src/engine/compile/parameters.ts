/** A parameter that a call must give, with its type as written, or '' if it has none. */
export interface Parameter {
  name: string;
  type: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** Read from the text, because types are gone before the code is parsed. Undefined if there is no such function. */
export function parametersOf(name: string, source: string): Parameter[] | undefined {
  const code = source.replace(COMMENT, '');
  const word = name.replaceAll('$', '\\$');
  const head = new RegExp(
    `(?:function\\W+${word}|(?:const|let)\\s+${word}\\s*=\\s*(?:function\\b[^(<]*)?)\\s*(?:<[^(]*>)?\\s*\\(`,
  ).exec(code);
  if (!head) return undefined;
  const parts = [''];
  let depth = 0;
  for (const character of code.slice(head.index + head[0].length).replaceAll('=>', '⇒')) {
    if ('([{<'.includes(character)) depth++;
    if (')]}>'.includes(character) && --depth < 0) break;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts
    .filter((part) => part.trim() !== '' && !/=|^\s*(\.\.\.|[\w$]+\?)/.test(part))
    .map((part) => {
      const [, label, type = ''] = /^\s*([[{].*?[\]}]|[^:]*)(?:\s*:(.*))?$/s.exec(part) ?? [];
      return { name: (label ?? part).trim(), type: type.trim().replaceAll('⇒', '=>') };
    });
}
