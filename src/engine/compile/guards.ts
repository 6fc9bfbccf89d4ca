import type { AnyNode, Program } from 'acorn';
import type { Mode } from '../program.ts';
import type { Edits } from './edits.ts';
import { isFunction, isLoop, lineOf, walk, type LoopNode, type NodeOf } from './syntax.ts';

/** Built-ins that can return something far larger than the call's own cost. */
const BULK_CALL =
  /^(Array|\w+Array|ArrayBuffer|Set|Map|from|slice|concat|map|filter|flat|flatMap|toSorted|toReversed|toSpliced|with|split|join|repeat|padStart|padEnd|keys|values|entries|stringify|parse|structuredClone)$/;
const SIZED_CONSTRUCTOR = /^(Array|(Big)?(Int|Uint|Float)\d+(Clamped)?Array|ArrayBuffer)$/;

/** Adds what lets the runtime stop a program: by time, memory or steps. */
export function addGuards(tree: Program, edits: Edits, mode: Mode): void {
  walk(tree, (node, ancestors) => {
    if (isLoop(node) && mode === 'run') guardLoop(node, ancestors, edits);
    switch (node.type) {
      case 'TryStatement':
        // Being stopped is not an error that a program may catch.
        for (const block of [node.handler?.body, node.finalizer]) {
          if (block) edits.wrap(block, '{__sw.unlessStopped();', '}');
        }
        break;
      case 'ThrowStatement':
        edits.wrap(node.argument, ` __sw.thrown(${lineOf(node)},(`, '))');
        break;
      case 'PropertyDefinition':
      case 'AssignmentPattern':
        if (mode === 'count')
          chargeInitializer(node.type === 'AssignmentPattern' ? node.right : node.value, edits);
        break;
      case 'SpreadElement':
        guardSpread(node, ancestors, edits);
        break;
      case 'CallExpression':
      case 'NewExpression':
        guardCall(node, ancestors, edits);
        break;
    }
  });
}

/** A local counter keeps all but one turn in 1,024 free of calls. */
function guardLoop(loop: LoopNode, ancestors: AnyNode[], edits: Edits): void {
  const firstLabel = ancestors.findLastIndex(({ type }) => type !== 'LabeledStatement') + 1;
  edits.wrap(ancestors[firstLabel] ?? loop, '{let __swTurns=0;', '}');
  edits.wrap(
    loop.body,
    `{if(((__swTurns=__swTurns+1|0)&1023)===0)__sw.looping(${lineOf(loop)},__swTurns);`,
    '}',
  );
}

/** A field's or a parameter's initial value can recurse without ever entering a function's body. */
function chargeInitializer(value: AnyNode | null | undefined, edits: Edits): void {
  if (!value || isFunction(value) || value.type === 'ClassExpression') return;
  let calls = false;
  walk(value, ({ type }) => (calls ||= /^(Call|New|TaggedTemplate)Expression$/.test(type)));
  if (calls) edits.wrap(value, '(__sw.initializing(),', ')');
}

function guardSpread(node: NodeOf<'SpreadElement'>, ancestors: AnyNode[], edits: Edits): void {
  const { argument } = node;
  const inArray = ancestors.at(-1)?.type === 'ArrayExpression';
  const text = inArray ? JSON.stringify(edits.source.slice(argument.start, argument.end)) : '';
  edits.wrap(argument, `__sw.spread(${lineOf(node)},`, `,${text})`);
}

export function calleeName({ callee }: NodeOf<'CallExpression' | 'NewExpression'>): string {
  if (callee.type === 'Identifier') return callee.name;
  const named = callee.type === 'MemberExpression' && !callee.computed;
  return named && callee.property.type === 'Identifier' ? callee.property.name : '';
}

/** Whether the first argument says how many cells to make. */
export function isSized(node: NodeOf<'CallExpression' | 'NewExpression'>): boolean {
  const [name, [first]] = [calleeName(node), node.arguments];
  if (name === 'from') return first?.type === 'ObjectExpression';
  return SIZED_CONSTRUCTOR.test(name) && node.arguments.length === 1 && first.type !== 'SpreadElement';
}

function guardCall(
  node: NodeOf<'CallExpression' | 'NewExpression'>,
  ancestors: AnyNode[],
  edits: Edits,
): void {
  const name = calleeName(node);
  const [first] = node.arguments;
  const line = lineOf(node);
  if (isSized(node)) {
    // Asked before the memory is taken: one call can be enough to crash.
    edits.wrap(first, `__sw.reserve(${line},`, ')');
  } else if (!isQuotedInErrors(node, ancestors)) {
    if (name === 'push') edits.wrap(node, ` __sw.pushed(${line},`, ')');
    else if (BULK_CALL.test(name)) edits.wrap(node, ` __sw.made(${line},`, ')');
  }
}

/** Engines quote these expressions in messages, so they must stay as written. */
function isQuotedInErrors(node: AnyNode, ancestors: AnyNode[]): boolean {
  const parent = ancestors[ancestors.length - 1];
  switch (parent.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return isQuotedInErrors(parent, ancestors.slice(0, -1));
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node;
    case 'VariableDeclarator':
      return parent.id.type !== 'Identifier';
    case 'AssignmentExpression':
      return parent.left.type.endsWith('Pattern');
    default:
      return ['MemberExpression', 'ForOfStatement', 'SpreadElement', 'TaggedTemplateExpression'].includes(
        parent.type,
      );
  }
}
