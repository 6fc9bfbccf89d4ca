import type { Node } from '@babel/types';
import type { Candidate } from './candidates.ts';
import { isStructure } from './plan.ts';
import type { Project } from './project.ts';
import {
  bare,
  contains,
  isCall,
  isFunction,
  isMember,
  isVariable,
  keyOf,
  namesDeclaredIn,
  pathOf,
  returnedBy,
  walk,
} from './tree.ts';

const TESTER =
  /^(main|test|run|demo|check|verify|assert|expect|bench|time|measure|compare|report|try|example)|Tests?$/;
const CLOCK = /^(performance\.now|Date\.now|console\.time)$/;

const isPrint = (node: Node): boolean => isCall(node) && /^(console|process)$/.test(pathOf(node.callee)[0]);

export const ownNameOf = ({ subject }: Candidate): string => subject.name.replace(/.*\./, '');

/** Whether it prints and returns nothing. */
export function onlyPrints({ nodes: [node] }: Candidate): boolean {
  return !!node && isFunction(node) && contains(node, isPrint) && returnedBy(node).every(isPrint);
}

/** Who uses whom among the candidates, and what the file's own run does with them. */
export class Calls {
  /** Functions such as `main` or a test, which are read as part of the top level. */
  readonly drivers: Set<Candidate>;
  /** Those that the top level or a driver uses. */
  readonly called = new Set<Candidate>();
  /** Those whose result is printed as it is. */
  readonly printed = new Set<Candidate>();
  /** Each result that is passed to another candidate. */
  readonly flows: { from: Candidate; to: Candidate }[] = [];
  readonly #project: Project;
  readonly #candidates: Candidate[];
  readonly #uses = new Map<Candidate, Candidate[]>();
  readonly #variables = new Map<string, Candidate[]>();

  constructor(project: Project, candidates: Candidate[]) {
    this.#project = project;
    this.#candidates = candidates;
    for (const candidate of candidates) {
      const own = candidate.file === project.entry ? candidate.nodes : [];
      const used = own.flatMap((node) => this.#usedIn(node, namesDeclaredIn(node)));
      this.#uses.set(candidate, [...new Set(used)]);
    }
    this.drivers = new Set(candidates.filter((candidate) => this.#isDriver(candidate)));
    const defined = new Set(candidates.flatMap(({ nodes }) => nodes));
    const roots = [project.entry.program, ...[...this.drivers].map(({ nodes }) => nodes[0])];
    for (const root of roots) {
      const isOther = (node: Node): boolean =>
        node !== root && (defined.has(node) || /^Class|Method$/.test(node.type));
      walk(root, (node, ancestors) => {
        if (!isOther(node) && !ancestors.some(isOther)) this.#follow(node, ancestors);
      });
    }
  }

  uses(candidate: Candidate): Candidate[] {
    return this.#uses.get(candidate) ?? [];
  }

  /** A candidate and all that it uses, however indirectly. */
  reachedFrom(start: Candidate): Candidate[] {
    const reached = new Set([start]);
    for (const candidate of reached) for (const used of this.uses(candidate)) reached.add(used);
    return [...reached];
  }

  #named(expression: Node): Candidate[] {
    const node = bare(expression);
    const path = pathOf(node).join('.');
    const exact = this.#candidates.filter(({ paths }) => paths.includes(path));
    if (exact.length > 0 || !isMember(node) || path.split('.').length > 2) return exact;
    return this.#candidates.filter(({ key }) => key !== undefined && key === keyOf(node));
  }

  /** What a node refers to, if it is a variable or a member in use. */
  #referredBy(node: Node, parent: Node | undefined): Candidate[] {
    if (!isMember(node) && !isVariable(node, parent)) return [];
    if (parent && 'id' in parent && parent.id === node) return [];
    const isCallee = parent && isCall(parent) && parent.callee === node;
    const path = pathOf(node);
    return this.#named(node).filter(
      ({ paths }) => isCallee || path[0] === 'this' || paths.includes(path.join('.')),
    );
  }

  #usedIn(root: Node, shadowed: Set<string>): Candidate[] {
    const used: Candidate[] = [];
    const ownName = 'id' in root && root.id?.type === 'Identifier' ? root.id.name : undefined;
    walk(root, (node, ancestors) => {
      if (node.type === 'Identifier' && shadowed.has(node.name) && node.name !== ownName) return;
      used.push(...this.#referredBy(node, ancestors.at(-1)));
    });
    return used;
  }

  #isDriver(candidate: Candidate): boolean {
    const {
      subject,
      nodes: [node],
      file,
    } = candidate;
    if (file !== this.#project.entry || isStructure(subject) || !isFunction(node)) return false;
    const isTester = TESTER.test(ownNameOf(candidate));
    const callsParameter = contains(
      node,
      (part) => isCall(part) && subject.parameters.some(({ name }) => name === pathOf(part.callee).join('.')),
    );
    if ((isTester || callsParameter) && contains(node, (part) => CLOCK.test(pathOf(part).join('.'))))
      return true;
    if (this.uses(candidate).includes(candidate)) return false;
    if (subject.parameters.length === 0)
      return isTester || returnedBy(node).every(isPrint) || contains(node, isPrint);
    const throws = returnedBy(node).length === 0 && contains(node, ({ type }) => type === 'ThrowStatement');
    if (isTester) return throws || onlyPrints(candidate);
    const loops = contains(node, ({ type }) => /^(For|While|DoWhile)/.test(type));
    const printsResult = contains(node, (part) => isPrint(part) && this.#usedIn(part, new Set()).length > 0);
    return !loops && printsResult && onlyPrints(candidate);
  }

  #follow(node: Node, ancestors: Node[]): void {
    const parent = ancestors.at(-1);
    const isDefinition = ancestors.some(
      (each) =>
        each.type === 'AssignmentExpression' &&
        /^(module|exports)\b|\.prototype\b/.test(pathOf(each.left).join('.')),
    );
    const isTarget = parent?.type === 'AssignmentExpression' && parent.left === node;
    const isOwner = parent && isMember(parent) && ancestors.at(-2)?.type === 'AssignmentExpression';
    if (isDefinition || isTarget || isOwner || parent?.type === 'ExportDefaultDeclaration') return;
    for (const candidate of this.#referredBy(node, parent)) this.called.add(candidate);
    if (node.type === 'VariableDeclarator' && node.init) this.#remember(node.id, node.init);
    if (node.type === 'AssignmentExpression') this.#remember(node.left, node.right);
    if (!isCall(node)) return;
    const passed = node.arguments.flatMap((argument) => this.#sourcesOf(argument));
    if (isPrint(node)) for (const source of passed) this.printed.add(source);
    const receivers = isMember(node.callee) ? this.#sourcesOf(node.callee.object) : [];
    for (const to of this.#targetsOf(node.callee)) {
      this.called.add(to);
      for (const from of [...passed, ...receivers]) if (from !== to) this.flows.push({ from, to });
      if (!isStructure(to.subject) || node.type === 'NewExpression') this.#noteCallbacks(to, node.arguments);
    }
  }

  /** A structure is also called through its operations, on a value that came from it. */
  #targetsOf(callee: Node): Candidate[] {
    const named = this.#named(callee);
    if (named.length > 0 || !isMember(callee)) return named;
    return this.#sourcesOf(callee.object)
      .flatMap((source) => this.reachedFrom(source))
      .filter(
        ({ subject }) =>
          isStructure(subject) && subject.operations.some(({ name }) => name === keyOf(callee)),
      );
  }

  #remember(target: Node, value: Node): void {
    if (target.type === 'Identifier') this.#variables.set(target.name, this.#sourcesOf(value));
  }

  /** The candidates that last had a hand in a value. */
  #sourcesOf(expression: Node | null): Candidate[] {
    const node = expression && bare(expression);
    if (!node) return [];
    if (node.type === 'Identifier') return [...this.#named(node), ...(this.#variables.get(node.name) ?? [])];
    if (node.type === 'AwaitExpression' || node.type === 'SpreadElement')
      return this.#sourcesOf(node.argument);
    if (node.type === 'ArrayExpression') return node.elements.flatMap((element) => this.#sourcesOf(element));
    if (isMember(node)) return this.#sourcesOf(node.object);
    if (!isCall(node)) return [];
    const named = this.#named(node.callee);
    const parts = isMember(node.callee) ? [node.callee, ...node.arguments] : node.arguments;
    return named.length > 0 ? named : parts.flatMap((part) => this.#sourcesOf(part));
  }

  #noteCallbacks({ subject }: Candidate, passed: Node[]): void {
    const { entry } = this.#project;
    for (const [index, parameter] of subject.parameters.entries()) {
      const argument = passed.at(index);
      const callable = argument && this.#project.callableOf({ file: entry, node: argument, doc: '' });
      if (!callable || parameter.isRest) continue;
      // A function that a call makes, or that another file holds, would lose what it closes over.
      const named = entry.values.get(pathOf(argument).join('.'))?.node;
      const { start, end } = named === callable.node && named.type !== 'ObjectMethod' ? named : argument;
      parameter.callback ??= entry.text.slice(start ?? 0, end ?? 0);
    }
  }
}
