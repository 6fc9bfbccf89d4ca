import type { Node } from '@babel/types';
import type { Literal } from '../inputs/shape.ts';
import type { SourceFile } from './source-file.ts';
import {
  bare,
  isCall,
  isFunction,
  isMember,
  isVariable,
  keyOf,
  literalOf,
  namesDeclaredIn,
  pathOf,
  walk,
} from './tree.ts';

const MAX_LITERALS = 16;
const MAX_TEXT = 12;
const MAX_TABLE = 16;
const COMPARISON = /^([=!]==?|[<>]=?)$/;
const SEARCH = /^(includes|indexOf|lastIndexOf|has|split|replace|replaceAll|startsWith|endsWith)$/;

/** What the functions of these files compare with or look up, the most used first. `skipped` are not read. */
export function literalsIn(files: SourceFile[], skipped: Set<Node>): Literal[] {
  const counts = new Map<Literal, number>();
  for (const value of files.flatMap((file) => literalsOfFile(file, skipped))) {
    if (typeof value !== 'string' || value.length <= MAX_TEXT)
      counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_LITERALS)
    .map(([value]) => value);
}

function literalsOfFile(file: SourceFile, skipped: Set<Node>): Literal[] {
  const found: Literal[] = [];
  const characters: string[] = [];
  const tables = new Set<Node>();
  const constants = new Map<string, Node>();
  const lookedUp = new Set<Node>();
  const locals = new Map<Node, Set<string>>();
  walk(file.program, (node, ancestors) => {
    const routine = ancestors.find(isFunction);
    const isField = ancestors.some(({ type }) => type === 'ClassBody');
    if ((!routine && !isField) || ancestors.some((each) => skipped.has(each) || isMessage(each))) return;
    if (routine && !locals.has(routine)) locals.set(routine, namesDeclaredIn(routine));
    const resolve = (expression: Node): Node => {
      const name = pathOf(expression).join('.');
      const isLocal = routine && locals.get(routine)?.has(name);
      return (isLocal ? constants.get(name) : file.values.get(name)?.node) ?? bare(expression);
    };
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const isFixed = node.init && (literalOf(node.init) === undefined || isConst(ancestors.at(-1)));
      if (node.init && isFixed) constants.set(node.id.name, bare(node.init));
      else constants.delete(node.id.name);
    }
    for (const part of comparedIn(node, ancestors.at(-1))) found.push(...present([literalOf(resolve(part))]));
    const holder = searchedIn(node);
    const searched = holder && resolve(holder);
    if (searched) lookedUp.add(searched);
    if (searched?.type === 'StringLiteral' && isCall(node)) {
      if (searched.value.length > MAX_TEXT) characters.push(...searched.value);
      else found.push(searched.value);
    }
    // The rows of a Map or a Set are read with it.
    const isRow = ancestors.slice(-2).some(({ type }) => type === 'NewExpression');
    if (isVariable(node, ancestors.at(-1))) tables.add(resolve(node));
    else if (!isRow) tables.add(node);
  });
  return [...found, ...[...tables].flatMap((table) => entriesOf(table, lookedUp.has(table))), ...characters];
}

const present = (values: (Literal | undefined)[]): Literal[] => values.filter((value) => value !== undefined);
const isConst = (node: Node | undefined): boolean =>
  node?.type === 'VariableDeclaration' && node.kind === 'const';
const isTypeof = (node: Node): boolean => node.type === 'UnaryExpression' && node.operator === 'typeof';

function isMessage(node: Node): boolean {
  return node.type === 'ThrowStatement' || (isCall(node) && pathOf(node.callee)[0] === 'console');
}

function comparedIn(node: Node, parent: Node | undefined): Node[] {
  if (node.type === 'BinaryExpression' && COMPARISON.test(node.operator)) {
    const sides = [node.left, node.right];
    return sides.some(isTypeof) ? [] : sides;
  }
  if (node.type === 'SwitchCase' && parent?.type === 'SwitchStatement')
    return node.test && !isTypeof(parent.discriminant) ? [node.test] : [];
  if (!isCall(node) || !SEARCH.test(keyOf(node.callee) ?? '')) return [];
  // Splitting on nothing says nothing about the text.
  return node.arguments.slice(0, 1).filter((argument) => literalOf(argument) !== '');
}

function searchedIn(node: Node): Node | undefined {
  if (isMember(node) && node.computed) return node.object;
  if (node.type === 'BinaryExpression' && node.operator === 'in') return node.right;
  return isCall(node) && isMember(node.callee) && SEARCH.test(keyOf(node.callee) ?? '')
    ? node.callee.object
    : undefined;
}

/** The keys and values of a small constant table. An object that is never indexed is a record, not a table. */
function entriesOf(node: Node, isLookedUp: boolean): Literal[] {
  const whole = (values: (Literal | undefined)[], rows: number): Literal[] =>
    rows <= MAX_TABLE && !values.includes(undefined) ? present(values) : [];
  if (node.type === 'ObjectExpression') {
    const hasQuotedKey = node.properties.some((each) => 'key' in each && each.key.type === 'StringLiteral');
    const values = node.properties.flatMap((each) => {
      if (each.type !== 'ObjectProperty') return [undefined];
      return [literalOf(each.key) ?? keyOf(each), ...present([literalOf(each.value)])];
    });
    return isLookedUp || hasQuotedKey ? whole(values, node.properties.length) : [];
  }
  if (node.type === 'ArrayExpression') {
    const values = node.elements.map((each) => (each?.type === 'StringLiteral' ? each.value : undefined));
    return values.length > 1 ? whole(values, values.length) : [];
  }
  if (node.type !== 'NewExpression' || !/^(Map|Set)$/.test(pathOf(node.callee).join())) return [];
  const [items] = node.arguments;
  if (items?.type === 'StringLiteral') return whole([...items.value], items.value.length);
  const rows = items?.type === 'ArrayExpression' ? items.elements : [];
  const cells = rows.flatMap((row) => (row?.type === 'ArrayExpression' ? row.elements : [row]));
  return whole(present(cells.map((cell) => (cell ? literalOf(cell) : undefined))), rows.length);
}
