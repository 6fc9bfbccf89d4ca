import { parse } from '@babel/parser';
import type { File, Function as FunctionNode, Node } from '@babel/types';
import { walk as walkAnyTree } from '../compile/syntax.ts';
import type { Literal } from '../inputs/shape.ts';

export type { FunctionNode };

type Visit = (node: Node, ancestors: Node[]) => void;

/** Babel's trees keep the types that acorn never sees, and are walked in the same way. */
export const walk = walkAnyTree as unknown as (node: Node, visit: Visit) => void;

/** Text that does not parse reads as empty: compiling it reports the error. */
export function parseWithTypes(text: string): File {
  try {
    return parse(text, { sourceType: 'module', plugins: ['typescript'], errorRecovery: true });
  } catch {
    return parse('');
  }
}

export function isFunction(node: Node): node is FunctionNode {
  return /Function(Declaration|Expression)$|^(Object|Class|ClassPrivate)Method$/.test(node.type);
}

export function isCall(
  node: Node,
): node is Extract<Node, { type: `${'Call' | 'OptionalCall' | 'New'}Expression` }> {
  return /^(Call|OptionalCall|New)Expression$/.test(node.type);
}

export function isMember(node: Node): node is Extract<Node, { type: `${'' | 'Optional'}MemberExpression` }> {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function contains(root: Node, test: (node: Node, ancestors: Node[]) => boolean): boolean {
  let found = false;
  walk(root, (node, ancestors) => {
    found ||= test(node, ancestors);
  });
  return found;
}

/** An expression without `as`, `satisfies` or `!`. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

export function literalOf(expression: Node): Literal | undefined {
  const node = bare(expression);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0].value.cooked : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral'
        ? 0 - node.argument.value
        : undefined;
    default:
      return undefined;
  }
}

/** The name of a property, a method or a member that is read, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'PrivateName') return `#${key.id.name}`;
  if (key?.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name;
  return key ? literalOf(key)?.toString() : undefined;
}

/** `a.b.c` as its three names. Empty for anything but a chain of names. */
export function pathOf(expression: Node): string[] {
  const node = bare(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ThisExpression' || node.type === 'Super') return ['this'];
  if (!isMember(node)) return [];
  const owner = pathOf(node.object);
  const key = keyOf(node);
  return owner.length > 0 && key !== undefined ? [...owner, key] : [];
}

/** `x` for `this.x`. */
export function ownKeyOf(node: Node): string | undefined {
  return isMember(node) && pathOf(node.object).join() === 'this' ? keyOf(node) : undefined;
}

/** A parameter without its modifiers, its dots or its default. */
export function targetOf(node: Node): Node {
  if (node.type === 'TSParameterProperty') return targetOf(node.parameter);
  if (node.type === 'AssignmentPattern') return node.left;
  return node.type === 'RestElement' ? node.argument : node;
}

export function nameOf(parameter: Node): string | undefined {
  const target = targetOf(parameter);
  return target.type === 'Identifier' ? target.name : undefined;
}

export function annotationOf(node: Node): Node | undefined {
  const holder = [node, targetOf(node)].find((each) => 'typeAnnotation' in each && each.typeAnnotation);
  const annotation = holder && 'typeAnnotation' in holder ? holder.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

export function withoutThis(parameters: Node[]): Node[] {
  return parameters.filter((parameter) => nameOf(parameter) !== 'this');
}

/** What a function's own `return` statements give. */
export function returnedBy(routine: FunctionNode): Node[] {
  if (routine.body.type !== 'BlockStatement') return [bare(routine.body)];
  const returned: Node[] = [];
  walk(routine.body, (node, ancestors) => {
    if (node.type === 'ReturnStatement' && node.argument && !ancestors.some(isFunction))
      returned.push(bare(node.argument));
  });
  return returned;
}

/** Every variable, parameter, function, class and import that is declared in `root`, at any depth. */
export function namesDeclaredIn(root: Node): Set<string> {
  const names = new Set<string>();
  const declare = (pattern: Node | null | undefined): void => {
    const node = pattern && targetOf(pattern);
    if (node?.type === 'Identifier') names.add(node.name);
    else if (node?.type === 'ObjectProperty') declare(node.value);
    else if (node?.type === 'ObjectPattern') node.properties.forEach(declare);
    else if (node?.type === 'ArrayPattern') node.elements.forEach(declare);
  };
  walk(root, (node, ancestors) => {
    if ([...ancestors, node].some((each) => 'declare' in each && each.declare)) return;
    if (isFunction(node)) node.params.forEach(declare);
    if ('id' in node && /^(Variable|Function|Class)/.test(node.type)) declare(node.id);
    if ('local' in node && node.type.startsWith('Import')) declare(node.local);
  });
  return names;
}

/** Whether a name is used as a variable here, and is no key, type or export's label. */
export function isVariable(
  node: Node,
  parent: Node | undefined,
): node is Extract<Node, { type: 'Identifier' }> {
  if (node.type !== 'Identifier') return false;
  if (!parent || ('computed' in parent && parent.computed) || bare(parent) === node) return true;
  if (isMember(parent)) return parent.object === node;
  return !/^TS|Specifier$|^PrivateName$/.test(parent.type) && !('key' in parent && parent.key === node);
}
