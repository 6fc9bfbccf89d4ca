import type { AnyNode, Identifier, Literal, Program } from 'acorn';
import type { Edits } from './edits.ts';
import { declaredBy, isFunction, lineOf, walk, writtenBy, type NodeOf } from './syntax.ts';

/** A request for another module, before it is resolved to a path. */
export interface Request {
  specifier: string;
  line: number;
  name?: string;
  /** The local name of an import. */
  local?: string;
  /** The public name of a re-export; `*` re-exports everything. */
  exported?: string;
  lazy?: boolean;
}

export interface ModuleSyntax {
  requests: Request[];
  /** Local names by exported name. */
  exports: Map<string, string>;
  awaitsAtTop: boolean;
}

const DEFAULT_LOCAL = '__swDefault';

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** Removes `import` and `export` from the text and reports what they said. */
export function extractModuleSyntax(tree: Program, edits: Edits): ModuleSyntax {
  const syntax: ModuleSyntax = { requests: [], exports: new Map(), awaitsAtTop: false };
  for (const node of tree.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      extractDefault(node, edits, syntax);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const name of declaredBy(node)) syntax.exports.set(name, name);
      edits.replace({ start: node.start, end: node.declaration.start }, ';');
    } else if (/^(Import|Export)/.test(node.type)) {
      extractLinks(node, syntax);
      edits.replace(node, ';');
    }
  }
  const exported = new Set(syntax.exports.values());
  walk(tree, (node, ancestors) => {
    const awaits = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    if (awaits && !ancestors.some(isFunction)) syntax.awaitsAtTop = true;
    if (node.type === 'ImportExpression') {
      edits.replace({ start: node.start, end: node.start + 'import'.length }, '__sw.import');
      if (node.source.type === 'Literal') {
        syntax.requests.push({ specifier: nameOf(node.source), line: lineOf(node), name: '*', lazy: true });
      }
    }
    // Imports are copies, so a change to an exported variable is passed on.
    const changesExport = writtenBy(node).some(
      (target) => target.type === 'Identifier' && exported.has(target.name),
    );
    if (changesExport && node.type.endsWith('Expression')) edits.wrap(node, ' __sw.relink(', ')');
  });
  return syntax;
}

function extractDefault(node: NodeOf<'ExportDefaultDeclaration'>, edits: Edits, syntax: ModuleSyntax): void {
  const [name] = declaredBy(node);
  syntax.exports.set('default', name ?? DEFAULT_LOCAL);
  edits.replace({ start: node.start, end: node.declaration.start }, name ? ';' : `;const ${DEFAULT_LOCAL}=`);
  if (!name) edits.wrap(node, '', ';');
}

function extractLinks(node: AnyNode, { requests, exports }: ModuleSyntax): void {
  const specifier = 'source' in node && node.source?.type === 'Literal' ? nameOf(node.source) : undefined;
  const request = (details: Partial<Request>): void => {
    if (specifier !== undefined) requests.push({ specifier, line: lineOf(node), ...details });
  };
  if (node.type === 'ImportDeclaration') {
    if (node.specifiers.length === 0) request({});
    for (const item of node.specifiers) {
      const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      request({
        name: item.type === 'ImportSpecifier' ? nameOf(item.imported) : whole,
        local: item.local.name,
      });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    request({ name: '*', exported: node.exported ? nameOf(node.exported) : '*' });
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const { local, exported } of node.specifiers) {
      if (specifier === undefined) exports.set(nameOf(exported), nameOf(local));
      else request({ name: nameOf(local), exported: nameOf(exported) });
    }
  }
}
