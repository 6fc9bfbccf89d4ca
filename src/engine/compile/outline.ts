import type { AnyNode, Identifier, Program } from 'acorn';
import { childrenOf, isFunction, walk, writtenBy, type FunctionNode } from './syntax.ts';

export interface Variable {
  name: string;
  /** A global has none. */
  scope?: AnyNode;
  /** Declarators, functions and classes. A parameter or an import has none. */
  declarations: AnyNode[];
  /** The identifiers that read or write it, apart from those that declare it. */
  uses: AnyNode[];
  isReassigned: boolean;
}

const BLOCK_SCOPE = /^(Program|StaticBlock|(Block|Switch|For|ForIn|ForOf)Statement)$/;

export function nodesIn(node: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  walk(node, (inner) => nodes.push(inner));
  return nodes;
}

export function contains(outer: AnyNode, inner: AnyNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The nodes that pass the test and lie in no other that does. */
export function outermost(node: AnyNode, test: (node: AnyNode) => boolean): AnyNode[] {
  return test(node) ? [node] : childrenOf(node).flatMap((child) => outermost(child, test));
}

export function bare(node: AnyNode): AnyNode {
  const wraps = node.type === 'ParenthesizedExpression' || node.type === 'ChainExpression';
  return wraps ? bare(node.expression) : node;
}

/** `a.b` in `a.b.c`. */
export function objectOf(node: AnyNode): AnyNode | undefined {
  const member = bare(node);
  return member.type === 'MemberExpression' ? bare(member.object) : undefined;
}

/** `a` in `a.b.c`. */
export function rootOf(node: AnyNode): AnyNode {
  const object = objectOf(node);
  return object ? rootOf(object) : bare(node);
}

/** The name of a member or a property, or '' if it is computed. */
export function keyOf(node: AnyNode): string {
  const inner = bare(node);
  if (!('computed' in inner) || inner.computed) return '';
  const key = 'key' in inner ? inner.key : inner.property;
  return 'name' in key ? key.name : '';
}

function identifiersDeclaredBy(pattern: AnyNode): Identifier[] {
  if (pattern.type === 'Identifier') return [pattern];
  if (pattern.type === 'AssignmentPattern') return identifiersDeclaredBy(pattern.left);
  return (pattern.type === 'Property' ? [pattern.value] : childrenOf(pattern)).flatMap(identifiersDeclaredBy);
}

function namesVariable(node: AnyNode, parent: AnyNode): boolean {
  if ('label' in parent) return parent.label !== node;
  if ('local' in parent) return parent.local === node;
  if (!('computed' in parent) || parent.computed) return parent.type !== 'MetaProperty';
  return node === ('key' in parent ? parent.value : parent.object);
}

/** What each name in a file refers to. */
export class Outline {
  readonly tree: Program;
  readonly variables: Variable[] = [];
  readonly #parents = new Map<AnyNode, AnyNode>();
  readonly #scopes = new Map<AnyNode | undefined, Map<string, Variable>>();
  readonly #meanings = new Map<AnyNode, Variable>();
  readonly #methods = new Map<string, FunctionNode[]>();

  constructor(tree: Program) {
    this.tree = tree;
    const nodes = nodesIn(tree);
    for (const node of nodes) {
      for (const child of childrenOf(node)) this.#parents.set(child, node);
      this.#declare(node);
      if ('key' in node && node.value && isFunction(node.value) && keyOf(node)) {
        this.#methods.set(keyOf(node), [...this.methodsNamed(keyOf(node)), node.value]);
      }
    }
    for (const node of nodes) {
      if (node.type !== 'Identifier' || this.#meanings.has(node)) continue;
      const ancestors = this.ancestorsOf(node);
      if (!namesVariable(node, ancestors[0])) continue;
      const scope = ancestors.find((ancestor) => this.#scopes.get(ancestor)?.has(node.name));
      const variable = this.#variableIn(scope, node.name);
      variable.uses.push(node);
      this.#meanings.set(node, variable);
    }
    for (const variable of this.variablesOf(nodes.flatMap(writtenBy))) variable.isReassigned = true;
  }

  /** The parent comes first. */
  ancestorsOf(node: AnyNode): AnyNode[] {
    const parent = this.#parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  variableOf(node: AnyNode | undefined): Variable | undefined {
    return node && this.#meanings.get(node);
  }

  variablesOf(nodes: AnyNode[]): Variable[] {
    return nodes.flatMap((node) => this.variableOf(node) ?? []);
  }

  declaredBy(node: AnyNode): Variable[] {
    const id = 'id' in node && node.id;
    return id ? this.variablesOf(identifiersDeclaredBy(id)) : [];
  }

  /** The name of the global that an expression is, or ''. */
  globalName(node: AnyNode | undefined): string {
    const variable = this.variableOf(node);
    return variable && !variable.scope ? variable.name : '';
  }

  /** Whether an expression is a method of `console`, or the `write` of one of `process`'s streams. */
  isPrinter(node: AnyNode): boolean {
    const owner = objectOf(node);
    if (this.globalName(owner) === 'console') return true;
    return keyOf(node) === 'write' && owner !== undefined && this.globalName(objectOf(owner)) === 'process';
  }

  /** The function, class or initializer that a variable holds for good. */
  valueOf(variable: Variable | undefined): AnyNode | undefined {
    if (variable?.declarations.length !== 1 || variable.isReassigned) return undefined;
    const [node] = variable.declarations;
    if (node.type !== 'VariableDeclarator') return node;
    return node.id.type === 'Identifier' && node.init ? bare(node.init) : undefined;
  }

  methodsNamed(name: string): FunctionNode[] {
    return this.#methods.get(name) ?? [];
  }

  #declare(node: AnyNode): void {
    const add = (pattern: AnyNode, scope: AnyNode | undefined, declarations: AnyNode[] = []): void => {
      for (const target of identifiersDeclaredBy(pattern)) {
        const variable = this.#variableIn(scope, target.name);
        variable.declarations.push(...declarations);
        this.#meanings.set(target, variable);
      }
    };
    if (isFunction(node)) for (const parameter of node.params) add(parameter, node);
    if (node.type === 'CatchClause' && node.param) add(node.param, node);
    if (node.type.startsWith('Import') && 'local' in node) add(node.local, this.tree);
    if (!('id' in node) || !node.id) return;
    const ancestors = this.ancestorsOf(node);
    const scope =
      'kind' in ancestors[0] && ancestors[0].kind === 'var'
        ? (ancestors.find(isFunction) ?? this.tree)
        : ancestors.find(({ type }) => BLOCK_SCOPE.test(type));
    add(node.id, node.type.endsWith('Expression') ? node : scope, [node]);
  }

  #variableIn(scope: AnyNode | undefined, name: string): Variable {
    const names = this.#scopes.get(scope) ?? new Map<string, Variable>();
    const variable = names.get(name) ?? { name, scope, declarations: [], uses: [], isReassigned: false };
    if (!names.has(name)) this.variables.push(variable);
    this.#scopes.set(scope, names.set(name, variable));
    return variable;
  }
}
