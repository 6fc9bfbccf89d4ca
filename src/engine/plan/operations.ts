import type { Node } from '@babel/types';
import { COMPUTED, ownKeysIn, type ClassInfo, type Method } from './members.ts';
import type { SourceFile } from './source-file.ts';
import {
  annotationOf,
  bare,
  contains,
  isCall,
  isMember,
  keyOf,
  literalOf,
  nameOf,
  ownKeyOf,
  pathOf,
  returnedBy,
  walk,
} from './tree.ts';

/** How a class is measured: as a structure with these operations, or by these methods one at a time. */
export interface Usage {
  isStructure: boolean;
  methods: Method[];
}

export const LINK_NAME = /^(next|prev|previous|left|right|children|neighbou?rs)$/;

const USUAL_OPERATION = new RegExp(
  '^(find|get|set|has|put|add|insert|append|prepend|push|pop|shift|unshift|enqueue|dequeue|offer|poll|peek|top' +
    '|extract|remove|delete|search|contains|includes|indexOf|lookup|update|query|union|connected|clear|at|rank' +
    '|select|sum|prefix|range|startsWith|next)' +
    '(First|Last|Front|Back|Rear|Min|Max|At|AtIndex|AtHead|AtTail|Edge|Vertex|Word|Sum|Total|Range|Set)?$',
);
const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const CONVERSION = /^(toString|toJSON|valueOf)$/;
/** A recursive method with this many parameters passes on its own bounds. */
const BOOKKEEPING_ARITY = 4;

export function usageOf(info: ClassInfo, entry: SourceFile): Usage {
  const { construct, methods, foreignBase } = info;
  const visible = methods.filter(({ isHidden }) => !isHidden);
  const isData = visible.every(({ name }) => CONVERSION.test(name));
  if (isData || info.isAbstract || foreignBase?.endsWith('Error')) return { isStructure: false, methods: [] };

  const hidesSome = methods.some(({ isHidden, name }) => isHidden && name !== COMPUTED);
  const outside = keysUsedOutside(info, entry);
  const isCalledInside = (method: Method): boolean =>
    [...methods, ...(construct ? [construct] : [])].some(
      (other) => other !== method && other.name !== COMPUTED && ownKeysIn(other.node).includes(method.name),
    );
  const isHelper = (method: Method): boolean => {
    // A class that hides some methods has left the others public on purpose.
    const isMeant = (hidesSome || USUAL_OPERATION.test(method.name)) && !takesInternals(method);
    return isCalledInside(method) && !outside.has(method.name) && !isMeant && !isQuery(info, method);
  };
  const chosen = visible.filter((method) => !isHelper(method));
  const operations = chosen.length > 0 ? chosen : visible;
  if (construct?.node.params.length || foreignBase || keepsState(info, operations))
    return { isStructure: true, methods: operations };
  const standsAlone = (method: Method): boolean =>
    !isCalledInside(method) || fieldsUsedBy(info, method).length === 0;
  return { isStructure: false, methods: visible.filter((method) => !method.isGetter && standsAlone(method)) };
}

/** A method and those that it calls, however indirectly. */
function reachedFrom({ methods }: ClassInfo, start: Method): Method[] {
  const reached = new Set([start]);
  for (const { node } of reached) {
    const keys = ownKeysIn(node);
    for (const method of methods) if (keys.includes(method.name)) reached.add(method);
  }
  return [...reached];
}

function fieldsUsedBy(info: ClassInfo, method: Method): string[] {
  const keys = reachedFrom(info, method).flatMap(({ node }) => ownKeysIn(node));
  return keys.filter((key) => !info.methods.some(({ name }) => name === key));
}

/** The methods that code beyond the class calls, on whatever object. */
function keysUsedOutside(info: ClassInfo, entry: SourceFile): Set<string | undefined> {
  const inside = new Set<Node>([info.node, ...info.methods.map(({ node }) => node)]);
  const keys = new Set<string | undefined>();
  for (const file of new Set([info.file, entry])) {
    walk(file.program, (node, ancestors) => {
      if (!isCall(node) || !isMember(node.callee) || ownKeyOf(node.callee) !== undefined) return;
      if (!ancestors.some((ancestor) => inside.has(ancestor))) keys.add(keyOf(node.callee));
    });
  }
  return keys;
}

function takesInternals({ name, node }: Method): boolean {
  if (node.params.length >= BOOKKEEPING_ARITY && ownKeysIn(node).includes(name)) return true;
  const names = node.params.map(nameOf);
  const hasNodeType = node.params
    .map(annotationOf)
    .some(
      (type) => type && contains(type, (part) => part.type === 'Identifier' && part.name.endsWith('Node')),
    );
  return (
    hasNodeType ||
    contains(node.body, (part) => {
      const [owner, key = ''] = pathOf(part);
      return owner !== undefined && names.includes(owner) && LINK_NAME.test(key);
    })
  );
}

function isQuery(info: ClassInfo, method: Method): boolean {
  const { node } = method;
  const changesNothing = reachedFrom(info, method).every((each) => fieldsChangedIn(each.node).length === 0);
  return node.params.length === 0 && (node.generator || returnedBy(node).length > 0) && changesNothing;
}

function fieldsChangedIn(root: Node): string[] {
  const changed: string[] = [];
  const change = (target: Node | null): void => {
    const node = target && bare(target);
    if (node?.type === 'ArrayPattern') node.elements.forEach(change);
    if (!node || !isMember(node)) return;
    const key = ownKeyOf(node);
    if (key === undefined) change(node.object);
    else changed.push(key);
  };
  walk(root, (node) => {
    if (node.type === 'AssignmentExpression') change(node.left);
    if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
      change(node.argument);
    if (isCall(node) && isMember(node.callee) && MUTATOR.test(keyOf(node.callee) ?? ''))
      change(node.callee.object);
  });
  return changed;
}

/** Whether one call can see what an earlier one left, other than in a memo or a recursion's tally. */
function keepsState(info: ClassInfo, operations: Method[]): boolean {
  // Interview sites make a new Solution for each call, so its fields need no reset.
  if (/^Solution/.test(info.name)) return false;
  const changed = info.methods.flatMap(({ node }) => fieldsChangedIn(node));
  const isConstant = (key: string): boolean =>
    !changed.includes(key) && info.fields.some(({ name, value }) => name === key && value && isTable(value));
  const used = operations.map((method) => fieldsUsedBy(info, method));
  return operations.some((method, index) => {
    const isRecursive = reachedFrom(info, method).some(({ name, node }) => ownKeysIn(node).includes(name));
    const isOwn = (key: string): boolean => used.filter((keys) => keys.includes(key)).length === 1;
    return used[index].some(
      (key) => !isConstant(key) && !resets(method, key) && !(isRecursive && isOwn(key)),
    );
  });
}

/** Filled in full where it is written, so that nothing is added to it through an alias. */
function isTable(expression: Node | null): boolean {
  const node = expression && bare(expression);
  if (node?.type === 'ArrayExpression') return node.elements.length > 0 && node.elements.every(isTable);
  if (node?.type === 'ObjectExpression') return node.properties.length > 0 && node.properties.every(isTable);
  if (node?.type === 'ObjectProperty') return isTable(node.value);
  if (node?.type === 'BinaryExpression') return isTable(node.left) && isTable(node.right);
  return !!node && literalOf(node) !== undefined;
}

/** Whether the first thing that a method does with a field is to give it a new value. */
function resets({ node }: Method, key: string): boolean {
  const uses = (part: Node): boolean => contains(part, (each) => ownKeyOf(each) === key);
  const first = node.body.type === 'BlockStatement' ? node.body.body.find(uses) : undefined;
  const step = first?.type === 'ExpressionStatement' ? first.expression : undefined;
  return (
    step?.type === 'AssignmentExpression' &&
    step.operator === '=' &&
    ownKeyOf(step.left) === key &&
    !uses(step.right)
  );
}
