import type { AnyNode, Program } from 'acorn';
import type { Mode } from '../program.ts';
import type { Edits } from './edits.ts';
import { captureOf, frameOf, hiding, including, type Scope } from './scopes.ts';
import type { Steps } from './steps.ts';
import {
  childrenOf,
  declaredBy,
  functionName,
  isFunction,
  isLoop,
  lineOf,
  namesIn,
  walk,
  withoutExport,
  type FunctionNode,
  type LoopNode,
  type NodeOf,
} from './syntax.ts';

/** A statement that a figure can pick as a moment. */
export interface Statement {
  id: number;
  line: number;
  text: string;
  functionName: string;
}

const SILENT = /^(Import|Export|Function|Class|Empty|Block|Try)/;

/** Makes a module report its calls, loop turns, variables and writes. */
export function addWatchers(tree: Program, edits: Edits, mode: Mode, steps?: Steps): Statement[] {
  const watcher = new Watcher(edits, mode, steps);
  watcher.statements(tree.body, { level: 0, functionName: '', names: [], line: 0, loops: [] });
  return watcher.found;
}

function hasStaticFields(node: AnyNode): boolean {
  return (
    node.type === 'ClassDeclaration' &&
    node.body.body.some((member) => member.type === 'PropertyDefinition' && member.static)
  );
}

function callsSuper(node: AnyNode): boolean {
  const call = node.type === 'ExpressionStatement' ? node.expression : undefined;
  return call?.type === 'CallExpression' && call.callee.type === 'Super';
}

/** Calls that charge for the copies made by `...rest` in these patterns. */
function restCharges(patterns: AnyNode[]): string {
  let calls = '';
  for (const pattern of patterns) {
    walk(pattern, (node, ancestors) => {
      if (node.type !== 'RestElement' || node.argument.type !== 'Identifier' || ancestors.some(isFunction))
        return;
      calls += `__sw.spread(${lineOf(node)},${node.argument.name});`;
    });
  }
  return calls;
}

function patternsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id);
  const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined;
  return assignment?.type === 'AssignmentExpression' ? [assignment.left] : [];
}

class Watcher {
  readonly found: Statement[] = [];
  readonly #edits: Edits;
  readonly #mode: Mode;
  /** In `trace` mode. */
  readonly #steps: Steps | undefined;

  constructor(edits: Edits, mode: Mode, steps?: Steps) {
    this.#steps = steps;
    this.#edits = edits;
    this.#mode = mode;
  }

  statements(list: AnyNode[], outer: Scope): void {
    let scope = hiding(outer, list);
    for (const node of list) {
      const declaration = withoutExport(node);
      const holdsData =
        declaration.type === 'VariableDeclaration' || (this.#steps && hasStaticFields(declaration));
      const variables = holdsData ? declaredBy(node) : [];
      const next = including(scope, callsSuper(node) ? ['this'] : variables);
      this.#statement(node, scope, next);
      scope = next;
    }
  }

  #statement(whole: AnyNode, scope: Scope, next: Scope): void {
    let node = withoutExport(whole);
    const labels: string[] = [];
    for (; node.type === 'LabeledStatement'; node = node.body) labels.push(node.label.name);
    if (!SILENT.test(node.type)) {
      const frame = frameOf(scope);
      let before = '';
      let after = restCharges(patternsOf(node));
      if (this.#mode === 'figure') {
        this.#record(node, scope);
        // A loop's own moment is the start of each turn.
        if (!isLoop(node)) before = `${frame}.mark(${node.start},${captureOf(scope)});`;
        after += `${frame}.mark(${~node.start},${captureOf(next)});`;
      } else {
        if (next.names.length > scope.names.length) after += `${frame}.keep(${captureOf(next)});`;
      }
      this.#edits.wrap(whole, before, after && `;${after}`);
      if (!isLoop(node)) this.#steps?.statement(whole, node, scope);
    }
    if (isLoop(node)) this.#loop(node, scope, whole, labels);
    else this.#visit(node, scope);
  }

  #record(node: AnyNode, { functionName }: Scope): void {
    const text = this.#edits.source.slice(node.start, node.end);
    this.found.push({ id: node.start, line: lineOf(node), text, functionName });
  }

  #branch(node: AnyNode, scope: Scope): void {
    this.#edits.wrap(node, '{', '}');
    this.#statement(node, scope, scope);
  }

  #visit(node: AnyNode, scope: Scope, parent?: AnyNode): void {
    const frame = frameOf(scope);
    if (isFunction(node)) return this.#function(node, scope, parent);
    switch (node.type) {
      case 'BlockStatement':
        return this.statements(node.body, scope);
      case 'StaticBlock':
        return this.statements(node.body, { ...scope, names: [] });
      case 'IfStatement':
        this.#visit(node.test, scope);
        this.#branch(node.consequent, scope);
        if (node.alternate) this.#branch(node.alternate, scope);
        return;
      case 'SwitchStatement':
        return this.#switch(node, scope);
      case 'TryStatement':
        this.#steps?.tryBlock(node, scope);
        break;
      case 'CatchClause': {
        const inner = including(scope, node.param ? namesIn(node.param) : []);
        if (node.param) this.#visit(node.param, scope);
        this.#steps?.catchBlock(node, inner);
        return this.#visit(node.body, inner);
      }
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#class(node, scope);
      case 'ReturnStatement':
        if (node.argument) this.#edits.wrap(node.argument, ` ${frame}.returns((`, '))');
        break;
      case 'YieldExpression':
      case 'AwaitExpression':
        // In a trace, its probes pause the frame.
        if (this.#steps) break;
        if (node.argument) this.#edits.wrap(node.argument, ` ${frame}.pause(`, ')');
        else this.#edits.wrap(node, '', ` ${frame}.pause()`);
        break;
    }
    for (const child of childrenOf(node)) this.#visit(child, scope, node);
  }

  #switch(node: NodeOf<'SwitchStatement'>, scope: Scope): void {
    this.#visit(node.discriminant, scope);
    const inner = hiding(
      scope,
      node.cases.flatMap(({ consequent }) => consequent),
    );
    for (const { test, consequent } of node.cases) {
      if (test) this.#visit(test, inner);
      this.statements(consequent, inner);
    }
  }

  #loop(node: LoopNode, outer: Scope, whole: AnyNode, labels: string[]): void {
    const head = 'init' in node ? node.init : 'left' in node ? node.left : undefined;
    let scope = including(outer, head ? declaredBy(head) : []);
    const frame = frameOf(scope);
    let turn = this.#steps ? '' : `${frame}.turn(${lineOf(node)},${captureOf(scope)});`;
    if (head && 'left' in node) turn += restCharges(patternsOf(head));
    if (this.#mode === 'figure') turn += `${frame}.mark(${node.start},${captureOf(scope)});`;
    scope = this.#steps?.loop(whole, node, labels, outer, scope) ?? scope;
    for (const child of childrenOf(node)) {
      if (child !== node.body) this.#visit(child, outer);
    }
    this.#edits.wrap(node.body, `{${turn}`, '}');
    this.#statement(node.body, scope, scope);
  }

  #class(node: NodeOf<'ClassDeclaration' | 'ClassExpression'>, scope: Scope): void {
    if (node.superClass) this.#visit(node.superClass, scope);
    const readers = node.body.body.flatMap((member) => {
      if (member.type !== 'PropertyDefinition' || member.static || member.key.type !== 'PrivateIdentifier')
        return [];
      const name = `#${member.key.name}`;
      return [`"${name}":(owner)=>${name} in owner?owner.${name}:undefined`];
    });
    // Only code inside a class can read its private fields.
    if (readers.length > 0) {
      const brace = { start: node.body.start, end: node.body.start + 1 };
      this.#edits.wrap(brace, '', `static{__sw.privateFields(this,{${readers.join()}})}`);
    }
    this.#visit(node.body, { ...scope, className: node.id?.name });
  }

  #function(node: FunctionNode, outer: Scope, parent?: AnyNode): void {
    for (const parameter of node.params) this.#visit(parameter, outer);
    const isMethod = parent?.type === 'MethodDefinition' && !parent.static;
    const thisWaitsForSuper =
      node.body.type === 'BlockStatement' && isMethod && parent.kind === 'constructor' && hasSuperCall(node);
    const name = functionName(node, parent, outer.className);
    const isOnPrototype = parent?.type === 'AssignmentExpression' && name.includes('.');
    const scope: Scope = {
      level: outer.level + 1,
      functionName: name,
      line: lineOf(node),
      loops: [],
      names: [
        ...((isMethod && !thisWaitsForSuper) || isOnPrototype ? ['this'] : []),
        ...node.params.flatMap(namesIn),
      ],
    };
    const frame = frameOf(scope);
    const details = `${JSON.stringify(scope.functionName)},${lineOf(node)},${frameOf(outer)},${captureOf(scope)}`;
    const first = this.#steps ? `__sw.entered(${frame},${this.#steps.nextId});` : '';
    const open = `{const ${frame}=__sw.enter(${details});try{${first}${restCharges(node.params)}`;
    const thrown = this.#steps ? `__sw.caught(${frame},__swError)` : '__swError';
    const noteThrow = this.#mode === 'count' ? '' : `catch(__swError){${frame}.threw=true;throw ${thrown}}`;
    const close = `}${noteThrow}finally{${frame}.leave()}}`;
    if (node.body.type === 'BlockStatement') {
      this.#edits.wrap(node.body, open, close);
    } else {
      this.#edits.wrap(node.body, `${open}return ${frame}.returns(`, `)${close}`);
    }
    this.#steps?.function(node, scope);
    this.#visit(node.body, scope);
  }
}

function hasSuperCall(constructor: FunctionNode): boolean {
  let found = false;
  walk(constructor, (node) => {
    if (node.type === 'CallExpression' && node.callee.type === 'Super') found = true;
  });
  return found;
}
