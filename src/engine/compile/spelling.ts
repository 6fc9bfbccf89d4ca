import type { AnyNode } from 'acorn';
import type { Indexer } from '../trace/script.ts';
import { childrenOf } from './syntax.ts';

const TEXT_OR_GAP =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g;

/** Code on one line, without its comments. */
export function oneLine(code: string): string {
  return code.replace(TEXT_OR_GAP, (_, text: string | undefined, at: number) => {
    const isInside = /[([]/.test(code[at - 1] ?? '') || /[)\].,]/.test(code[at + _.length] ?? '');
    return text ?? (isInside ? '' : ' ');
  });
}

export function bare(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? bare(node.expression) : node;
}

export function isMathCall(node: AnyNode): boolean {
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  return (
    callee?.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    callee.object.name === 'Math'
  );
}

/** The name of a variable, or of a field of `this`. */
function variableOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const isField = node.type === 'MemberExpression' && !node.computed && node.object.type === 'ThisExpression';
  return isField ? `this.${fieldNameOf(node.property)}` : undefined;
}

export function fieldNameOf(property: AnyNode): string {
  return 'name' in property ? `${property.type === 'PrivateIdentifier' ? '#' : ''}${property.name}` : '';
}

export function indexerOf(index: AnyNode): Indexer | undefined {
  const node = bare(index);
  const variable = variableOf(node.type === 'UpdateExpression' ? bare(node.argument) : node);
  if (variable) return { variable, offset: 0 };
  if (node.type !== 'BinaryExpression' || !/^[+-]$/.test(node.operator)) return undefined;
  const [left, right] = [indexerOf(node.left), bare(node.right)];
  if (!left || right.type !== 'Literal' || !Number.isInteger(right.value)) return undefined;
  return { ...left, offset: left.offset + Number(right.value) * (node.operator === '+' ? 1 : -1) };
}

/** The variables of an expression that is arithmetic on variables and numbers alone. */
export function sourcesOf(expression: AnyNode): string[] | undefined {
  const node = bare(expression);
  const variable = variableOf(node);
  if (variable) return [variable];
  if (node.type === 'Literal') return typeof node.value === 'number' ? [] : undefined;
  const isArithmetic = /^(Binary|Unary|Update)Expression$/.test(node.type);
  const operands = isArithmetic ? childrenOf(node) : isMathCall(node) ? childrenOf(node).slice(1) : undefined;
  const lists = operands?.map(sourcesOf);
  return lists?.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
}
