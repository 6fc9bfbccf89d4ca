import type { AnyNode } from 'acorn';
import { bare, contains, keyOf, objectOf, rootOf, type Outline, type Variable } from './outline.ts';
import { childrenOf, isFunction, isLoop, writtenBy } from './syntax.ts';

const CHANGES = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear|next)$/;
const RETURNS_ITSELF = /^(sort|reverse|fill)$/;
const COPIES = /^(slice|map|filter|concat|split|from|flat|flatMap|keys|values|entries|to[A-Z]\w+)$/;
const BUILT_INS = [Array, String, Number, Map, Set, RegExp, Function];

export interface Assumptions {
  outline: Outline;
  /** Variables that nothing but prints depends on. */
  unread: Set<Variable>;
  isPrint: (node: AnyNode) => boolean;
}

/** The objects whose contents a node changes. */
export function changedBy(node: AnyNode): AnyNode[] {
  const members = node.type === 'CallExpression' && CHANGES.test(keyOf(node.callee)) ? [node.callee] : [];
  return [...members, ...writtenBy(node)].flatMap((member) => objectOf(member) ?? []);
}

/** Whether a value is new, so that no other name can see a change to it. */
function isFresh(node: AnyNode | undefined): boolean {
  if (node?.type !== 'CallExpression') return /^(Array|Object|New)Expression$/.test(node?.type ?? '');
  if (node.callee.type === 'Identifier') return /^(Array|structuredClone)$/.test(node.callee.name);
  const method = keyOf(node.callee);
  return RETURNS_ITSELF.test(method) ? isFresh(objectOf(node.callee)) : COPIES.test(method);
}

/** Whether the rest of the program would do the same if this code, or a call of this function, never ran. */
export function isHarmless(start: AnyNode, { outline, unread, isPrint }: Assumptions): boolean {
  const followed = new Set<AnyNode>();

  const leaves = (node: AnyNode, region: AnyNode): boolean => {
    const within = (test: (node: AnyNode) => boolean): boolean =>
      outline.ancestorsOf(node).some((ancestor) => contains(region, ancestor) && test(ancestor));
    if (node.type === 'BreakStatement' || node.type === 'ContinueStatement') {
      const { label, type } = node;
      return !within((outer) =>
        label
          ? outer.type === 'LabeledStatement' && outer.label.name === label.name
          : isLoop(outer) || (type === 'BreakStatement' && outer.type === 'SwitchStatement'),
      );
    }
    return /^(Return|Yield|Await)/.test(node.type) ? !within(isFunction) : node.type === 'ThrowStatement';
  };

  const writesOutside = (node: AnyNode, region: AnyNode): boolean => {
    const isPrivate = (variable: Variable | undefined): boolean =>
      variable?.scope !== undefined && (unread.has(variable) || contains(region, variable.scope));
    return (
      ![...outline.declaredBy(node), ...outline.variablesOf(writtenBy(node))].every(isPrivate) ||
      changedBy(node).some((object) => {
        const variable = outline.variableOf(object);
        return variable ? !isPrivate(variable) || !isFresh(outline.valueOf(variable)) : !isFresh(object);
      })
    );
  };

  const follow = (code: AnyNode): boolean => {
    if (followed.has(code)) return true;
    followed.add(code);
    return childrenOf(code).every((child) => check(child, code, false));
  };

  const callsHarmless = (node: AnyNode): boolean => {
    const value = outline.valueOf(outline.variableOf(node));
    if (value && isFunction(value)) return follow(value);
    if (!('callee' in node) || outline.globalName(rootOf(node.callee))) return true;
    const callee = bare(node.callee);
    if (!objectOf(callee)) return isFunction(outline.valueOf(outline.variableOf(callee)) ?? callee);
    const name = keyOf(callee);
    const methods = outline.methodsNamed(name);
    const isBuiltIn = BUILT_INS.some(({ prototype }) => name in prototype);
    if (isBuiltIn && objectOf(callee)?.type !== 'ThisExpression') return true;
    return methods.length > 0 && methods.every(follow);
  };

  // What a print calls to make its text is taken on trust.
  const check = (node: AnyNode, region: AnyNode, inPrint: boolean): boolean => {
    const isEndless = isLoop(node) && 'test' in node && (node.test?.type ?? 'Literal') === 'Literal';
    if (isEndless || leaves(node, region) || writesOutside(node, region)) return false;
    const trusted = inPrint || isPrint(node);
    return (
      (trusted || callsHarmless(node)) && childrenOf(node).every((child) => check(child, region, trusted))
    );
  };

  return isFunction(start) ? follow(start) : check(start, start, false);
}
