import type { Node, Statement } from '@babel/types';
import { parseWithTypes } from './tree.ts';

interface Tag {
  tag: string;
  /** In TypeScript's notation. */
  type: string;
  name: string;
  isOptional: boolean;
}

export interface DocumentedParameter {
  name: string;
  type: Node | undefined;
  isOptional: boolean;
}

const PARAMETER_TAGS = ['param', 'arg', 'argument'];

/** The comment that gives the types of a statement or a member. */
export function docOf(node: Node): string {
  const comments = (node.leadingComments ?? []).map(({ value }) => value);
  return (
    comments.findLast((text) => /@(param|arg|type\b)/.test(text) && !/@(typedef|callback)/.test(text)) ?? ''
  );
}

export function documentedParameters(doc: string): DocumentedParameter[] {
  const tags = tagsIn(doc).filter(({ tag }) => PARAMETER_TAGS.includes(tag));
  return tags
    .filter(({ name }) => !name.includes('.'))
    .map(({ name, type, isOptional }) => {
      const fields = tags.filter(
        (field) => field.name.replace(/(\[\])?\.[\w$]+$/, '') === name && field.name !== name,
      );
      const whole =
        fields.length > 0 ? objectType(fields) + (fields[0].name.includes('[]') ? '[]' : '') : type;
      return { name, type: parseType(whole), isOptional };
    });
}

export function documentedType(doc: string): Node | undefined {
  const found = tagsIn(doc).find(({ tag }) => tag === 'type');
  return found && parseType(found.type);
}

/** A comment's `@typedef`s and `@callback`s, as type aliases. */
export function typedefsIn(comment: string): Statement[] {
  return comment.split(/(?=@typedef|@callback)/).flatMap((part) => {
    const [head, ...tags] = tagsIn(part);
    if (head?.tag !== 'typedef' && head?.tag !== 'callback') return [];
    const fields = tags.filter(({ tag }) => tag === 'property' || tag === 'prop');
    const parameters = tags.filter(({ tag }) => PARAMETER_TAGS.includes(tag)).map(({ type }) => type);
    const returned = tags.find(({ tag }) => tag.startsWith('return'))?.type;
    const data = fields.length > 0 ? objectType(fields) : head.type;
    const type = head.tag === 'callback' ? functionType(parameters, returned) : data;
    return parseWithTypes(`type ${head.name} = ${type}`).program.body;
  });
}

function tagsIn(comment: string): Tag[] {
  const parts = comment.replace(/^\s*\*+/gm, '').split(/(?:^|\s)@/);
  return parts.slice(1).map((part) => {
    const [tag] = /^\w*/.exec(part) as RegExpExecArray;
    const rest = part.slice(tag.length).trim();
    // The type may stand before the name or after it.
    const open = /^([\w$]+\s*)?\{/.exec(rest)?.[1]?.length ?? 0;
    const close = rest[open] === '{' ? closingOf(rest, open) : -1;
    const type = close < 0 ? '' : rest.slice(open + 1, close).trim();
    const label = open > 0 ? rest : rest.slice(close + 1).trim();
    return {
      tag,
      type: toTypeScript(type.replace(/=$/, '').replace(/^\.\.\.(.*)/s, '($1)[]')) || 'unknown',
      name: /^\[?(?:\.\.\.)?((?:[\w$.]|\[\])*)/.exec(label)?.[1] ?? '',
      isOptional: label.startsWith('[') || type.endsWith('='),
    };
  });
}

function closingOf(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if (text[at] === '{') depth++;
    if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

function toTypeScript(type: string): string {
  return type
    .replaceAll('.<', '<')
    .replace(/^\?$|\*/g, 'unknown')
    .replace(/(^|[<(,|:\s])[?!](?=[\w({[])/g, '$1')
    .replace(/[?!](?=$|[>),|])/g, '')
    .replace(/\bfunction\s*\(([^()]*)\)(\s*:)?/g, (_, list: string, colon?: string) =>
      functionType(
        list.split(/,(?![^<[{]*[>\]}])/).filter((each) => each.trim()),
        colon && '',
      ),
    )
    .replace(/\bfunction\b/g, 'Function');
}

function functionType(parameters: string[], returned = 'unknown'): string {
  return `(${parameters.map((type, index) => `p${index}: ${type.replace(/^\s*\.\.\.|=\s*$/g, '')}`).join()}) => ${returned}`;
}

function objectType(fields: Tag[]): string {
  return `{${fields.map(({ name, type }) => `${name.split('.').at(-1)}: ${type}`).join(';')}}`;
}

function parseType(text: string): Node | undefined {
  const [alias] = parseWithTypes(`type T = ${text}`).program.body;
  return alias?.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : undefined;
}
