import type { AnyNode } from 'acorn';
import { changedBy, isHarmless } from './effects.ts';
import {
  bare,
  contains,
  keyOf,
  nodesIn,
  objectOf,
  outermost,
  rootOf,
  type Outline,
  type Variable,
} from './outline.ts';
import { childrenOf, isFunction, writtenBy, type FunctionNode } from './syntax.ts';

/** Where a block or a declaration is part of the syntax around it. */
const NEEDS_BLOCK = /Function|^(Try|Catch)/;
const NEEDS_DECLARATION = /^(Program|Export|ForIn|ForOf)/;

/** The debug prints, and the code that works only for them. */
export function printsIn(outline: Outline): AnyNode[] {
  const canPrint = outline.variables.some(({ name, scope }) => /^(console|process)$/.test(name) && !scope);
  return canPrint ? new Prints(outline).find() : [];
}

/** Supposes that everything serves the prints, then drops what is shown not to, until nothing changes. */
class Prints {
  readonly outline: Outline;
  unread: Set<Variable>;
  /** Functions that only print. */
  #printers = new Set<FunctionNode>();

  constructor(outline: Outline) {
    this.outline = outline;
    const isExported = (node: AnyNode): boolean =>
      outline.ancestorsOf(node).some(({ type }) => type.startsWith('Export'));
    this.unread = new Set(
      outline.variables.filter(
        ({ scope, declarations }) => scope && !(scope === outline.tree && declarations.some(isExported)),
      ),
    );
    const functions = nodesIn(outline.tree).filter(isFunction);
    for (let size = -1; size < this.#printers.size;) {
      size = this.#printers.size;
      this.#printers = new Set(functions.filter((node) => nodesIn(node).some(this.isPrint)));
    }
  }

  find(): AnyNode[] {
    const before = this.unread.size + this.#printers.size;
    this.#printers = new Set([...this.#printers].filter((node) => this.#isPrinter(node)));
    const asides = outermost(this.outline.tree, (node) => this.#isAside(node));
    this.unread = this.#readOnlyBy(asides);
    if (this.unread.size + this.#printers.size < before) return this.find();
    // A top-level function may be the one that is measured, so it keeps its work even if it prints the result.
    const whole = outermost(this.outline.tree, isFunction).filter(
      (node) => isFunction(node) && this.#printers.has(node),
    );
    return asides.flatMap((aside) =>
      whole.some((node) => contains(node, aside)) ? outermost(aside, this.isPrint) : aside,
    );
  }

  readonly isPrint = (node: AnyNode): boolean => {
    if (node.type !== 'CallExpression') return false;
    const [callback] = node.arguments;
    return this.#prints(keyOf(node.callee) === 'forEach' && callback ? callback : node.callee);
  };

  /** Whether calling this value only prints. */
  #prints(expression: AnyNode | undefined, seen: AnyNode[] = []): boolean {
    if (!expression || seen.includes(expression)) return false;
    const { outline } = this;
    const node = bare(expression);
    const prints = (inner: AnyNode | undefined): boolean => this.#prints(inner, [...seen, expression]);
    if (isFunction(node)) return this.#printers.has(node);
    if (node.type === 'CallExpression') return keyOf(node.callee) === 'bind' && prints(objectOf(node.callee));
    if (node.type === 'ConditionalExpression') return prints(node.consequent) || prints(node.alternate);
    if (node.type === 'MemberExpression') {
      if (/^(call|apply)$/.test(keyOf(node))) return prints(node.object);
      if (outline.globalName(rootOf(node))) return outline.isPrinter(node);
      const methods = outline.methodsNamed(keyOf(node));
      return methods.length > 0 && methods.every(prints);
    }
    const variable = outline.variableOf(node);
    const isPicked = variable?.declarations.some(
      (from) => 'init' in from && outline.globalName(from.init ?? undefined) === 'console',
    );
    return isPicked === true || prints(outline.valueOf(variable));
  }

  #isPrinter(node: FunctionNode): boolean {
    const isVoid = (value: AnyNode | null | undefined): boolean => {
      if (!value) return true;
      const inner = bare(value);
      if (inner.type === 'ConditionalExpression') return isVoid(inner.consequent) && isVoid(inner.alternate);
      if (inner.type === 'LogicalExpression') return inner.operator === '&&' && isVoid(inner.right);
      return this.isPrint(inner) || this.outline.globalName(inner) === 'undefined';
    };
    const returnsNothing = node.expression
      ? isVoid(node.body)
      : outermost(node.body, (inner) => isFunction(inner) || inner.type === 'ReturnStatement').every(
          (inner) => inner.type !== 'ReturnStatement' || isVoid(inner.argument),
        );
    return returnsNothing && !node.generator && !node.async && this.#onlyServes(node.body, node);
  }

  #isAside(node: AnyNode): boolean {
    const [parent, holder] = this.outline.ancestorsOf(node);
    switch (node.type) {
      case 'CallExpression':
        return this.isPrint(node) && isHarmless(node, this);
      case 'VariableDeclarator':
        return !NEEDS_DECLARATION.test(holder.type) && this.#serves(node) && isHarmless(node, this);
      case 'VariableDeclaration':
        return !parent.type.startsWith('For') && node.declarations.every((inner) => this.#isAside(inner));
      case 'FunctionDeclaration':
        return !NEEDS_DECLARATION.test(parent.type) && this.#serves(node);
      case 'BlockStatement':
        return !NEEDS_BLOCK.test(parent.type) && this.#onlyServes(node);
      default:
        return node.type.endsWith('Statement') && this.#onlyServes(node);
    }
  }

  /** Whether a node is a print, or fills a variable that only prints read. */
  #serves(node: AnyNode): boolean {
    const { outline } = this;
    const filled = [
      ...outline.declaredBy(node),
      ...outline.variablesOf([...writtenBy(node), ...changedBy(node)]),
    ];
    return this.isPrint(node) || filled.some((variable) => this.unread.has(variable));
  }

  #onlyServes(code: AnyNode, region = code): boolean {
    const hasServant = (node: AnyNode): boolean => this.#serves(node) || childrenOf(node).some(hasServant);
    const hasOtherWork = (node: AnyNode): boolean =>
      node.type === 'ExpressionStatement' && !hasServant(node)
        ? true
        : !this.isPrint(node) && childrenOf(node).some(hasOtherWork);
    return hasServant(code) && !hasOtherWork(code) && isHarmless(region, this);
  }

  /** The unread variables that are used in the asides alone, and that lead to a print. */
  #readOnlyBy(asides: AnyNode[]): Set<Variable> {
    const isInside = (use: AnyNode): boolean => asides.some((aside) => contains(aside, use));
    const candidates = new Set([...this.unread].filter(({ uses }) => uses.every(isInside)));
    const groups = asides.map(nodesIn).map((nodes) => ({
      prints: nodes.some(this.isPrint),
      variables: this.outline.variablesOf(nodes).filter((variable) => candidates.has(variable)),
    }));
    const found = new Set(groups.flatMap(({ prints, variables }) => (prints ? variables : [])));
    for (const variable of found) {
      for (const { variables } of groups) {
        if (variables.includes(variable)) for (const other of variables) found.add(other);
      }
    }
    return found;
  }
}
