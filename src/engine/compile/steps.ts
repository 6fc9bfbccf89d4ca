import type { AnyNode, Program } from 'acorn';
import type { Script } from '../trace/script.ts';
import type { Edits } from './edits.ts';
import { captureOf, frameOf, type Scope } from './scopes.ts';
import { ScriptWriter, type Surroundings } from './script.ts';
import { isFunction, walk, writtenBy, type FunctionNode, type LoopNode, type NodeOf } from './syntax.ts';

const around = (scope: Scope): Surroundings => ({
  frame: frameOf(scope),
  owner: scope.line,
  loop: scope.loops.at(-1)?.id,
});

const hook = (name: 'step' | 'test', id: number, scope: Scope): string =>
  `__sw.${name}(${frameOf(scope)},${id},${captureOf(scope)})`;

/** Makes a traced file say where its steps begin. Its wraps go before the probes', to be outside them. */
export class Steps {
  readonly #edits: Edits;
  readonly #writer: ScriptWriter;

  constructor(tree: Program, edits: Edits) {
    this.#edits = edits;
    this.#writer = new ScriptWriter(edits);
    walk(tree, (node, ancestors) => {
      const targets = writtenBy(node).filter((target) => target.type === 'MemberExpression');
      if (targets.length === 0 || (node.type.endsWith('Expression') && isProbed(node, ancestors))) return;
      for (const { object } of targets)
        if (object.type !== 'Super') edits.wrap(object, ' __sw.changing(', ')');
    });
  }

  get script(): Script {
    return this.#writer.script;
  }

  get nextId(): number {
    return this.#writer.nextId;
  }

  /** `whole` is the statement with its labels or its `export`. */
  statement(whole: AnyNode, node: AnyNode, scope: Scope): void {
    const label = node.type === 'ContinueStatement' ? (node.label?.name ?? '') : undefined;
    const target =
      label === undefined
        ? undefined
        : scope.loops.findLast(({ labels }) => !label || labels.includes(label));
    const rewind = target?.fetches ? `__sw.rewind(${frameOf(scope)},${target.id});` : '';
    this.#edits.wrap(whole, `${hook('step', this.nextId, scope)};${rewind}`);
    this.#writer.statement(node, around(scope));
  }

  /** A turn's update and test are one step, as are the loop's start and its first test. Returns the body's scope. */
  loop(whole: AnyNode, node: LoopNode, labels: string[], outer: Scope, scope: Scope): Scope {
    const id = this.nextId;
    const fetches = 'right' in node;
    const test = 'test' in node ? node.test : undefined;
    if (node.type !== 'DoWhileStatement') this.#edits.wrap(whole, `${hook('step', id, outer)};`);
    if ('update' in node && node.update) this.#edits.wrap(node.update, `(${hook('step', id, scope)},`, ')');
    if (test) this.#edits.wrap(test, `(${hook('test', id, scope)},`, ')');
    const turn = this.#writer.loopHead(node, around(outer));
    const rewind = fetches ? `;__sw.rewind(${frameOf(scope)},${id})` : '';
    if (!test) this.#edits.wrap(node.body, `{${hook('test', id, scope)};${turn}`, `${rewind}}`);
    return { ...scope, loops: [...scope.loops, { id, labels, fetches }] };
  }

  function(node: FunctionNode, scope: Scope): void {
    this.#writer.functionHead(node, around(scope));
  }

  tryBlock({ block }: NodeOf<'TryStatement'>, scope: Scope): void {
    this.#edits.wrap(block, '{try', `catch(__swError){throw __sw.caught(${frameOf(scope)},__swError)}}`);
  }

  catchBlock(node: NodeOf<'CatchClause'>, scope: Scope): void {
    this.#edits.wrap(node.body, `{${hook('step', this.nextId, scope)};`, '}');
    this.#writer.catchHead(node, around(scope));
  }
}

/** Parameters and a class's own expressions run in no statement, so they have no probes. */
function isProbed(node: AnyNode, ancestors: AnyNode[]): boolean {
  const at = ancestors.findLastIndex((each) => isFunction(each) || /^(Class|StaticBlock)/.test(each.type));
  const nearest = ancestors[at];
  if (!nearest || nearest.type === 'StaticBlock') return true;
  return isFunction(nearest) && (ancestors[at + 1] ?? node) === nearest.body;
}
