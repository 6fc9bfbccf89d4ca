import type { AnyNode } from 'acorn';
import { parseTypeScript } from '../engine/compile/parse.ts';
import { ATTEMPT_FILE } from '../engine/grade/verdict.ts';
import { fingerprint } from '../text/fingerprint.ts';

const LAYOUT = new Set(['start', 'end', 'loc', 'raw']);

function essenceOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ImportDeclaration' || node.type === 'EmptyStatement') return [];
  if (node.type === 'ExportNamedDeclaration') return node.declaration ? [node.declaration] : [];
  return [node];
}

function withoutLayout(key: string, value: unknown): unknown {
  if (LAYOUT.has(key)) return undefined;
  let node = value as AnyNode | null;
  while (node?.type === 'ParenthesizedExpression') node = node.expression;
  return typeof value === 'bigint' ? `${value}n` : node;
}

/** The same for code that differs only in imports, comments, types and layout. Undefined if it does not parse. */
export function shapeOf(source: string): string | undefined {
  try {
    const statements = parseTypeScript(ATTEMPT_FILE, source).tree.body.flatMap(essenceOf);
    return fingerprint(JSON.stringify(statements, withoutLayout));
  } catch {
    return undefined;
  }
}
