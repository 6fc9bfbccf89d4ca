import type { AnyNode } from 'acorn';
import type { Clause, Script } from '../trace/script.ts';
import type { Edits } from './edits.ts';
import { Prober } from './probes.ts';
import { bare } from './spelling.ts';
import {
  isFunction,
  lineOf,
  namesIn,
  walk,
  type FunctionNode,
  type LoopNode,
  type NodeOf,
} from './syntax.ts';

/** Where a statement stands. */
export interface Surroundings {
  frame: string;
  owner: number;
  loop?: number;
}

/** The last line of `node`, or of what comes before the body of a function in it. */
function lastLineOf(node: AnyNode): number {
  let last = node.loc?.end.line ?? 1;
  walk(node, (each) => {
    if (isFunction(each) && each.body.type === 'BlockStatement') last = Math.min(last, lineOf(each.body));
  });
  return last;
}

/** Writes the script of a traced file, and probes each statement that it is given. */
export class ScriptWriter {
  readonly script: Script = { statements: [{ line: 1, lastLine: 1, clauses: [], owner: 0 }], probes: [] };
  readonly #edits: Edits;

  constructor(edits: Edits) {
    this.#edits = edits;
  }

  /** The id that the next statement will get. */
  get nextId(): number {
    return this.script.statements.length;
  }

  statement(node: AnyNode, around: Surroundings): void {
    const prober = this.#prober(around);
    const head =
      node.type === 'IfStatement' ? node.test : node.type === 'SwitchStatement' ? node.discriminant : node;
    const clause = this.#clauseOf(node, prober);
    this.#add(lineOf(node), lastLineOf(head), [...prober.clauses, ...(clause ? [clause] : [])], around);
  }

  /** Returns the code that reports a turn of `for…of` or `for…in`. */
  loopHead(node: LoopNode, around: Surroundings): string {
    const prober = this.#prober(around);
    const { clauses } = prober;
    let turn = '';
    if (node.type === 'ForStatement') {
      if (node.init?.type === 'VariableDeclaration') {
        // Only a clause with a probe can tell the first turn from the others.
        for (const each of node.init.declarations)
          if (prober.declare(each).probe === undefined) clauses.pop();
      } else if (node.init) prober.explore(node.init);
      if (node.update) prober.explore(node.update);
    }
    if ('right' in node) turn = this.#each(node, prober, around.frame);
    else if (node.test) clauses.push({ kind: 'test', term: prober.term(node.test, { isKept: true }) });
    const end = 'right' in node ? node.right : ('update' in node && node.update) || node.test;
    const line = lineOf(node.type === 'DoWhileStatement' ? node.test : node);
    const lastLine = Math.max(line, end ? lastLineOf(end) : line);
    this.script.statements.push({
      line,
      lastLine,
      clauses,
      owner: around.owner,
      loop: this.nextId,
      outerLoop: around.loop,
    });
    return turn;
  }

  /** The statement after this one is the function's closing brace. */
  functionHead(node: FunctionNode, around: Surroundings): void {
    const prober = this.#prober(around);
    const isBrief = node.body.type !== 'BlockStatement';
    if (isBrief) prober.clauses.push({ kind: 'return', term: prober.term(node.body) });
    this.#add(lineOf(node), isBrief ? lastLineOf(node.body) : lineOf(node.body), prober.clauses, around);
    const end = node.loc?.end.line ?? 1;
    this.script.statements.push({
      line: end,
      lastLine: end,
      clauses: [],
      owner: around.owner,
      isBrace: true,
    });
  }

  catchHead(node: NodeOf<'CatchClause'>, around: Surroundings): void {
    const names = node.param ? namesIn(node.param) : [];
    this.#add(lineOf(node), lineOf(node.body), [{ kind: 'catch', names }], around);
  }

  #prober({ frame }: Surroundings): Prober {
    return new Prober(this.#edits, this.script.probes, frame);
  }

  #add(line: number, lastLine: number, clauses: Clause[], { owner, loop }: Surroundings): void {
    this.script.statements.push({ line, lastLine: Math.max(line, lastLine), clauses, owner, loop });
  }

  #each(node: NodeOf<'ForOfStatement' | 'ForInStatement'>, prober: Prober, frame: string): string {
    const pattern = node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left;
    const isOf = node.type === 'ForOfStatement';
    const term = prober.term(node.right, { isLooped: isOf });
    const indexer = pattern.type === 'Identifier' ? { variable: pattern.name, offset: 0 } : undefined;
    const touch =
      isOf && term.probe !== undefined ? ({ kind: 'turn', object: term.probe, indexer } as const) : undefined;
    const turn = this.script.probes.push({ text: term.text, isKept: true, isMarker: true, touch }) - 1;
    prober.clauses.push({ kind: 'each', names: namesIn(pattern), term, turn });
    return `__swAt[${turn}](${frame});`;
  }

  #clauseOf(node: AnyNode, prober: Prober): Clause | undefined {
    switch (node.type) {
      case 'VariableDeclaration':
        for (const each of node.declarations) prober.declare(each);
        return undefined;
      case 'IfStatement':
        return { kind: 'test', term: prober.term(node.test, { isKept: true }) };
      case 'SwitchStatement': {
        const term = prober.term(node.discriminant);
        for (const { test } of node.cases) if (test) prober.explore(test);
        return { kind: 'switch', term };
      }
      case 'ReturnStatement':
        return { kind: 'return', term: node.argument ? prober.term(node.argument) : undefined };
      case 'ThrowStatement':
        return { kind: 'throw', term: prober.term(node.argument) };
      case 'BreakStatement':
        return { kind: 'jump', word: 'break' };
      case 'ContinueStatement':
        return { kind: 'jump', word: 'continue' };
      case 'DebuggerStatement':
        return { kind: 'jump', word: 'debugger' };
    }
    const expression = bare(node.type === 'ExpressionStatement' ? node.expression : node);
    if (
      !/^(Assignment|Update|Sequence|Yield|Await)Expression$/.test(expression.type) &&
      !('operator' in expression && expression.operator === 'delete')
    )
      return { kind: 'do', term: prober.term(expression) };
    prober.explore(expression);
    return undefined;
  }
}
