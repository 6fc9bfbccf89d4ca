import type { Node } from '@babel/types';
import { NUMBER, type Shape } from '../inputs/shape.ts';
import { isMember, keyOf, namesDeclaredIn, parseWithTypes, pathOf, walk } from './tree.ts';

const LIST = ['next'];
const TREE = ['left', 'right'];
const SELF: Shape = { kind: 'self' };

/** What interview sites mean by `Node`, by the link that gives it away. The order is the constructor's. */
const NODE_LINKS: [telltale: string, links: string[]][] = [
  ['neighbors', ['neighbors']],
  ['children', ['children']],
  ['random', ['next', 'random']],
  ['child', ['prev', 'next', 'child']],
  ['left', TREE],
  ['next', LIST],
];

const holdsMany = (link: string): boolean => link === 'neighbors' || link === 'children';

function linksOf(name: string, program: Node): string[] | undefined {
  if (name === 'ListNode') return LIST;
  if (name === 'TreeNode') return TREE;
  if (name !== 'Node' && name !== '_Node') return undefined;
  const keys = new Set<string | undefined>();
  walk(program, (node) => {
    if (isMember(node) && pathOf(node)[0] !== 'Math') keys.add(keyOf(node));
    if (node.type === 'ObjectPattern') for (const property of node.properties) keys.add(keyOf(property));
  });
  const links = NODE_LINKS.find(([telltale]) => keys.has(telltale))?.[1] ?? LIST;
  return links === TREE && keys.has('next') ? [...TREE, 'next'] : links;
}

/** The fields of a node that interview sites declare for the reader. */
export function judgeFieldsOf(name: string, program: Node): Record<string, Shape> | undefined {
  const links = linksOf(name, program)?.map((link) => [
    link,
    holdsMany(link) ? { kind: 'array', of: SELF } : SELF,
  ]);
  return links && { val: NUMBER, ...Object.fromEntries(links) };
}

/** The links of each such node that the code constructs or tests for, and never declares. */
export function missingNodesIn(program: Node): Map<string, string[]> {
  const declared = namesDeclaredIn(program);
  const missing = new Map<string, string[]>();
  walk(program, (node) => {
    const isTest = node.type === 'BinaryExpression' && node.operator === 'instanceof';
    const used = node.type === 'NewExpression' ? node.callee : isTest ? node.right : undefined;
    if (used?.type !== 'Identifier' || declared.has(used.name)) return;
    const links = linksOf(used.name, program);
    if (links) missing.set(used.name, links);
  });
  return missing;
}

/** Declarations of the missing nodes. They are hoisted, so they can follow the code. */
export function judgeNodesFor(source: string): string {
  const declarations = [...missingNodesIn(parseWithTypes(source).program)].map(([name, links]) => {
    const parameters = links.map((link) => `${link} = ${holdsMany(link) ? '[]' : 'null'}`);
    const body = ['val', ...links].map((field) => `this.${field} = ${field};`);
    return `function ${name}(val = 0, ${parameters.join(', ')}) { ${body.join(' ')} }`;
  });
  return declarations.join('\n');
}
