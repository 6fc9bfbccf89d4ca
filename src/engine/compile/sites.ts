import type { AnyNode, Program } from 'acorn';
import type { Site } from '../program.ts';
import type { Edits } from './edits.ts';
import { calleeName, isSized } from './guards.ts';
import { functionName, isFunction, isLoop, lineOf, walk, type NodeOf } from './syntax.ts';

type Call = NodeOf<'CallExpression' | 'NewExpression'>;

/** Without one of these, a file has no way to come by a BigInt of its own. */
const MAY_USE_BIGINT = /\b\d\w*n\b|big|globalThis/i;
const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>)=?$/;

/** Makes each loop count its turns. These edits go inside the watchers' and outside the guards'. */
export function addLoopSites(tree: Program, edits: Edits): Site[] {
  const sites: Site[] = [];
  walk(tree, (node, ancestors) => {
    if (!isLoop(node)) return;
    edits.wrap(node.body, `{__sw.turned(${sites.length});`, '}');
    sites.push({ kind: 'loop', name: '', line: lineOf(node), ...surroundingsOf(ancestors) });
  });
  return sites;
}

/** Makes a module say where its other steps are spent. These must be the innermost edits. */
export function addWorkSites(tree: Program, edits: Edits, loops: Site[]): Site[] {
  const sites = [...loops];
  const hasBigInts = MAY_USE_BIGINT.test(edits.source);
  walk(tree, (node, ancestors) => {
    const add = (kind: Site['kind'], name: string, details?: Partial<Site>): number =>
      sites.push({ kind, name, line: lineOf(node), ...surroundingsOf(ancestors), ...details }) - 1;
    if (node.type === 'ForInStatement') {
      edits.wrap(node.right, ` __sw.listed(${add('keys', 'for…in')},(`, '))');
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      const name = calleeName(node);
      const line = lineOf(node.callee.type === 'MemberExpression' ? node.callee.property : node);
      const spelled = node.type === 'NewExpression' ? `new ${name}` : name;
      if (isSized(node)) add('copy', name === 'from' ? 'Array.from' : spelled);
      markCall(node, add('call', spelled, { line, arity: arityOf(node) }), edits);
    } else if (node.type === 'SpreadElement' || node.type === 'RestElement') {
      add('copy', '...');
    } else if (hasBigInts) {
      markBigInts(node, ancestors.at(-1), () => add('bigint', 'BigInt'), edits);
    }
  });
  return sites;
}

function surroundingsOf(ancestors: AnyNode[]): Pick<Site, 'owner' | 'ownerLine' | 'nesting' | 'isReport'> {
  let [owner, ownerLine, nesting, isReport] = ['', 0, 0, false];
  let className: string | undefined;
  ancestors.forEach((node, at) => {
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') className = node.id?.name;
    if (isLoop(node)) nesting++;
    isReport ||= node.type === 'ThrowStatement';
    if (!isFunction(node)) return;
    const name = functionName(node, ancestors[at - 1], className);
    // A callback runs as the body of a loop does.
    if (name === 'anonymous' && owner) nesting++;
    else [owner, ownerLine, nesting] = [name, lineOf(node), 0];
  });
  return { owner, ownerLine, nesting, ...(isReport && { isReport }) };
}

const arityOf = (call: Call): number | undefined =>
  call.arguments.some(({ type }) => type === 'SpreadElement') ? undefined : call.arguments.length;

/** After the last argument, which may hold calls of its own. */
function markCall(call: Call, site: number, edits: Edits): void {
  const last = call.arguments.at(-1);
  if (last) edits.wrap(last.type === 'SpreadElement' ? last.argument : last, ` __sw.at(${site},`, ')');
  else if (call.callee.end < call.end)
    edits.wrap({ start: call.end - 1, end: call.end }, `...__sw.at(${site},[])`);
}

function markBigInts(node: AnyNode, parent: AnyNode | undefined, newSite: () => number, edits: Edits): void {
  if (node.type === 'Literal' && node.bigint !== undefined) {
    if (!(parent && 'key' in parent && parent.key === node)) edits.wrap(node, ' __sw.bigLiteral(', ')');
  } else if (node.type === 'BinaryExpression' || node.type === 'AssignmentExpression') {
    if (!ARITHMETIC.test(node.operator)) return;
    const site = newSite();
    // A remainder or a shift can be small though its operand is long.
    const sized = node.type === 'BinaryExpression' ? [node, node.left, node.right] : [node, node.right];
    for (const each of sized) edits.wrap(each, ` __sw.big(${site},`, ')');
  }
}
