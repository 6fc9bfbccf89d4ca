import type { AnyNode, Program } from 'acorn';
import type { Names } from '../program.ts';
import { JUDGE_NODES, linksOf, meansJudgeNode } from '../runtime/judge-nodes.ts';
import { calleeName } from './guards.ts';
import { isFunction, lineOf, namesIn, walk, writtenBy } from './syntax.ts';

const GIVES_ITERATOR = /^(keys|values|entries|iterator)$/;

const nameOf = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

/** What the runtime needs to know of a file's names, to supply the missing ones or to explain them. */
export function surveyNames(tree: Program): Names {
  const names: Names = { declared: [], assigned: [], judgeNodes: [], iterators: [] };
  const keys = new Set<string | undefined>();
  const mentioned = new Set<string | undefined>();
  walk(tree, (node, ancestors) => {
    const parent = ancestors[ancestors.length - 1];
    for (const name of patternsDeclaredBy(node).flatMap(namesIn)) names.declared.push([name, lineOf(node)]);
    if (node.type === 'Identifier') mentioned.add(node.name);
    else if (node.type === 'MemberExpression' && !node.computed && nameOf(node.object) !== 'Math')
      keys.add(nameOf(node.property));
    else if (node.type === 'Property' && parent.type === 'ObjectPattern') keys.add(nameOf(node.key));
    else if (node.type === 'CallExpression' && node.arguments.length === 0 && !usesUp(parent)) {
      const { callee } = node;
      // `Symbol.iterator`, between brackets.
      const key =
        callee.type === 'MemberExpression' && callee.property.type === 'MemberExpression'
          ? callee.property.property
          : undefined;
      const method = nameOf(key) ?? calleeName(node);
      if (GIVES_ITERATOR.test(method) && !names.iterators.includes(method)) names.iterators.push(method);
    } else if (!('operator' in node) || node.operator === '=') {
      for (const name of writtenBy(node).flatMap((target) => nameOf(target) ?? []))
        names.assigned.push([name, lineOf(node)]);
    }
  });
  for (const name of JUDGE_NODES) {
    const isMissing = mentioned.has(name) && !names.declared.some(([each]) => each === name);
    if (isMissing && meansJudgeNode(name, keys)) names.judgeNodes.push([name, linksOf(name, keys)]);
  }
  return names;
}

function patternsDeclaredBy(node: AnyNode): AnyNode[] {
  if (isFunction(node)) return node.id ? [node.id, ...node.params] : node.params;
  if (node.type === 'CatchClause') return node.param ? [node.param] : [];
  if ('local' in node) return node.type === 'ExportSpecifier' ? [] : [node.local];
  return 'id' in node && node.id ? [node.id] : [];
}

/** Whether an iterator in this place is gone before anything could print it. */
function usesUp(parent: AnyNode): boolean {
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression')
    return /^(from|Map|Set)$/.test(calleeName(parent));
  return (
    /^(ForOfStatement|SpreadElement|MemberExpression)$/.test(parent.type) ||
    (parent.type === 'YieldExpression' && parent.delegate)
  );
}
