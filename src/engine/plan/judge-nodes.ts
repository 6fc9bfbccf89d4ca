import type { Node } from '@babel/types';
import { NUMBER, type Shape } from '../inputs/shape.ts';
import { holdsMany, JUDGE_NODES, linksOf } from '../runtime/judge-nodes.ts';
import { isMember, keyOf, pathOf, walk } from './tree.ts';

const SELF: Shape = { kind: 'self' };

/** The fields of a node that interview sites declare for the reader. */
export function judgeFieldsOf(name: string, program: Node): Record<string, Shape> | undefined {
  if (!JUDGE_NODES.includes(name)) return undefined;
  const keys = new Set<string | undefined>();
  walk(program, (node) => {
    if (isMember(node) && pathOf(node)[0] !== 'Math') keys.add(keyOf(node));
    if (node.type === 'ObjectPattern') for (const property of node.properties) keys.add(keyOf(property));
  });
  const links = linksOf(name, keys).map((link) => [
    link,
    holdsMany(link) ? { kind: 'array', of: SELF } : SELF,
  ]);
  return { val: NUMBER, ...Object.fromEntries(links) };
}
