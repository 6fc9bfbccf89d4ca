import type { Program } from 'acorn';
import { Edits } from '../edits.ts';
import { walk } from '../syntax.ts';

const MARK = '__swCast';

/** Stands in for `as T` and binds as tightly, so that a JavaScript parser can find what was cast. */
export const CAST = ` instanceof ${MARK} `;

/** Put before an expression, it changes no value, and keeps the expression from joining or starting a statement. */
export const NEUTRAL = '0?0:';

/** `a - b as number / 2` halves the difference, so each cast's operand gets parentheses. */
export function withCastsGrouped(code: string, tree: Program): string {
  const edits = new Edits(code);
  walk(tree, (node, ancestors) => {
    const isCast =
      node.type === 'BinaryExpression' &&
      node.operator === 'instanceof' &&
      code.startsWith(MARK, node.right.start);
    if (!isCast) return;
    const { left, right } = node;
    edits.replace({ start: left.end, end: right.start + MARK.length }, '');
    if (!/^(Binary|Unary|Await)/.test(left.type)) return;
    const startsStatement = ancestors.some(
      ({ type, start }) => type === 'ExpressionStatement' && start === left.start,
    );
    edits.wrap(left, startsStatement ? `${NEUTRAL}(` : '(', ')');
  });
  return String(edits);
}
