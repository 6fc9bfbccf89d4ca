import type { AnyNode } from 'acorn';
import { bare, contains, keyOf, nodesIn, objectOf, rootOf, type Outline, type Variable } from './outline.ts';
import { childrenOf, isFunction, withoutExport, writtenBy } from './syntax.ts';

const COMMON_JS = /^(module|exports)$/;

function isCode(node: AnyNode | undefined): boolean {
  return node !== undefined && (isFunction(node) || /^Class(Declaration|Expression)$/.test(node.type));
}

/** The top-level statements and declarators that the exports do not need. */
export function selfTestsIn(outline: Outline): AnyNode[] {
  const { body } = outline.tree;
  const parts = body.flatMap(partsOf);
  const exported = exportsOf(outline);
  const needed = new Set<Variable>();
  const kept = new Set<AnyNode>();
  const keep = (part: AnyNode): void => {
    if (kept.has(part)) return;
    kept.add(part);
    for (const variable of outline.variablesOf(nodesIn(part))) {
      if (needed.has(variable) || variable.scope !== outline.tree) continue;
      needed.add(variable);
      parts.filter((other) => variable.declarations.some((node) => contains(other, node))).forEach(keep);
    }
  };
  parts.filter((part) => /^(Import|Export|Empty)/.test(part.type) || 'directive' in part).forEach(keep);

  const statements = parts.filter((part) => !('id' in part));
  const tests = new Set(statements.filter((part) => testsExport(part, exported, outline)));
  // An assignment is a late initializer, and an initializer may call an export.
  const setsUp = (part: AnyNode): boolean =>
    tests.has(part)
      ? part.type === 'ExpressionStatement' &&
        writtenBy(part.expression).some((target) => touchesState(target, needed, outline))
      : touchesState(part, needed, outline);
  for (let size = -1; size < kept.size;) {
    size = kept.size;
    statements.filter(setsUp).forEach(keep);
  }

  const erased = new Set<AnyNode>();
  const isErased = ({ declarations }: Variable): boolean => declarations.some((node) => erased.has(node));
  for (const part of parts) {
    const isIdle =
      isCode(part.type === 'VariableDeclarator' ? (part.init ?? undefined) : part) &&
      !outline.variablesOf(nodesRunBy(part, outline)).some(isErased);
    const isConstant =
      part.type === 'VariableDeclarator' && part.init?.type === 'Literal' && part.init.bigint === undefined;
    if (!kept.has(part) && !isIdle && !isConstant) erased.add(part);
  }
  return body.flatMap((statement) => {
    const found = partsOf(statement).filter((part) => erased.has(part));
    return found.length === partsOf(statement).length ? statement : found;
  });
}

function partsOf(statement: AnyNode): AnyNode[] {
  return statement.type === 'VariableDeclaration' ? statement.declarations : [statement];
}

/** What is exported, under another name or inside an object literal too. */
function exportsOf(outline: Outline): Set<Variable> {
  const namedBy = (value: AnyNode | undefined): Variable[] => {
    if (!value) return [];
    const nodes = value.type === 'ObjectExpression' ? nodesIn(value) : [value];
    return outline.variablesOf(nodes).filter(({ scope }) => scope === outline.tree);
  };
  const exported = new Set(outline.variables.filter(({ name, scope }) => !scope && COMMON_JS.test(name)));
  for (const node of nodesIn(outline.tree)) {
    let found: Variable[] = [];
    if (node.type === 'ExportSpecifier') {
      found = namedBy(node.local);
    } else if (node.type.startsWith('Export')) {
      found = partsOf(withoutExport(node)).flatMap((part) => [...outline.declaredBy(part), ...namedBy(part)]);
    } else if (
      node.type === 'AssignmentExpression' &&
      COMMON_JS.test(outline.globalName(rootOf(node.left)))
    ) {
      found = namedBy(node.right);
    }
    for (const variable of found) exported.add(variable);
  }
  for (const variable of exported) {
    for (const named of namedBy(outline.valueOf(variable))) exported.add(named);
  }
  return exported;
}

/** The callee and the arguments of a call, any of which it may run. */
function operandsOf(node: AnyNode): AnyNode[] {
  return 'callee' in node ? [node.callee, ...node.arguments].map(bare) : [];
}

/** The nodes that run when this one does, through the file's functions too. */
function nodesRunBy(start: AnyNode, outline: Outline, skips?: (node: AnyNode) => boolean): AnyNode[] {
  const nodes = new Set<AnyNode>();
  const enter = (node: AnyNode): void => {
    if (nodes.has(node) || skips?.(node)) return;
    nodes.add(node);
    childrenOf(node)
      .filter((child) => !isFunction(child))
      .forEach(enter);
    for (const operand of operandsOf(node)) {
      const value = outline.valueOf(outline.variableOf(operand)) ?? operand;
      [value, ...outline.methodsNamed(keyOf(operand))].filter(isFunction).forEach(enter);
    }
  };
  if (!isFunction(start)) enter(start);
  return [...nodes];
}

function testsExport(statement: AnyNode, exported: Set<Variable>, outline: Outline): boolean {
  const exportOf = (node: AnyNode | undefined): Variable | undefined => {
    const variable = outline.variableOf(node);
    return variable && exported.has(variable) ? variable : undefined;
  };
  return nodesRunBy(statement, outline).some((node) => {
    const [callee, ...values] = operandsOf(node);
    if (!callee) return false;
    const owner = outline.valueOf(exportOf(objectOf(callee)));
    const root = outline.globalName(rootOf(callee));
    if (exportOf(callee) || isCode(owner) || owner?.type === 'ObjectExpression') return true;
    if (COMMON_JS.test(root)) return true;
    return root !== 'Object' && values.some((value) => isCode(outline.valueOf(exportOf(value))));
  });
}

function touchesState(statement: AnyNode, needed: Set<Variable>, outline: Outline): boolean {
  const isPrint = (node: AnyNode): boolean =>
    node.type === 'CallExpression' && outline.isPrinter(node.callee);
  const isNeeded = (variable: Variable | undefined): boolean =>
    variable !== undefined && needed.has(variable);
  return nodesRunBy(statement, outline, isPrint).some((node) => {
    const variable = outline.variableOf(node);
    const value = outline.valueOf(variable);
    const holdsState = variable?.declarations.length !== 0 && !isCode(value) && value?.type !== 'Literal';
    return (
      (isNeeded(variable) && holdsState) ||
      isNeeded(outline.variableOf(objectOf(node))) ||
      COMMON_JS.test(outline.globalName(objectOf(node))) ||
      writtenBy(node).some((target) => outline.globalName(rootOf(target))) ||
      operandsOf(node).some((operand, place) => place > 0 && keyOf(operand) === 'prototype')
    );
  });
}
