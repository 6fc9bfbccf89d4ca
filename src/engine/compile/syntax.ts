import type { AnyNode, Node } from 'acorn';

export type NodeOf<T extends AnyNode['type']> = Extract<AnyNode, { type: T }>;
export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;
export type LoopNode = NodeOf<
  'ForStatement' | 'ForInStatement' | 'ForOfStatement' | 'WhileStatement' | 'DoWhileStatement'
>;

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}

export function isFunction(node: AnyNode): node is FunctionNode {
  return /Function(Declaration|Expression)$/.test(node.type);
}

export function isLoop(node: AnyNode): node is LoopNode {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);
}

function isNode(value: unknown): value is AnyNode {
  return typeof (value as Node | null)?.type === 'string';
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Visits parents before children. `ancestors` ends with the parent. */
export function walk(
  node: AnyNode,
  visit: (node: AnyNode, ancestors: AnyNode[]) => void,
  ancestors: AnyNode[] = [],
): void {
  visit(node, ancestors);
  ancestors.push(node);
  for (const child of childrenOf(node)) walk(child, visit, ancestors);
  ancestors.pop();
}

/** The identifiers and members that a pattern writes to. */
function targetsOf(pattern: AnyNode | null): AnyNode[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'Property':
      return targetsOf(pattern.value);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'ParenthesizedExpression':
      return targetsOf(pattern.expression);
    default:
      return pattern ? [pattern] : [];
  }
}

export function namesIn(pattern: AnyNode): string[] {
  return targetsOf(pattern).flatMap((target) => (target.type === 'Identifier' ? [target.name] : []));
}

/** What an expression or a loop head writes to. */
export function writtenBy(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return targetsOf(node.left);
    case 'UpdateExpression':
      return targetsOf(node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete' ? targetsOf(node.argument) : [];
    default:
      return [];
  }
}

export function withoutExport(node: AnyNode): AnyNode {
  const exports = node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  return (exports && node.declaration) || node;
}

export function declaredBy(statement: AnyNode): string[] {
  const node = withoutExport(statement);
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id }) => namesIn(id));
  }
  const named = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
  return named && node.id ? [node.id.name] : [];
}

export function functionName(node: FunctionNode, parent: AnyNode | undefined, className?: string): string {
  if (node.id) return node.id.name;
  if (parent?.type === 'VariableDeclarator') return namesIn(parent.id)[0] ?? 'anonymous';
  if (parent?.type === 'AssignmentExpression') return assignedName(parent.left);
  if (!parent || !('key' in parent)) return 'anonymous';
  const { key } = parent;
  const name =
    key.type === 'Identifier' ? key.name : key.type === 'PrivateIdentifier' ? `#${key.name}` : 'iterator';
  return parent.type === 'MethodDefinition' && className ? `${className}.${name}` : name;
}

/** `Stack.prototype.push = …` names a method as a class would. */
function assignedName(target: AnyNode): string {
  if (target.type === 'Identifier') return target.name;
  if (target.type !== 'MemberExpression' || target.computed) return 'anonymous';
  const { object, property } = target;
  const isMethod = object.type === 'MemberExpression' && assignedName(object) === 'prototype';
  return `${isMethod ? `${assignedName(object.object)}.` : ''}${assignedName(property)}`;
}
