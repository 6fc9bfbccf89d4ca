import type { AnyNode } from 'acorn';
import { parametersOf, type Parameter } from './parameters.ts';
import { parseTypeScript } from './parse.ts';
import { declaredBy, isFunction } from './syntax.ts';

export interface Measurable {
  /** In source order, exported ones first. `input` is left out. */
  functions: string[];
  /** By function. */
  parameters: Record<string, Parameter[]>;
  hasInput: boolean;
  /** The source with every top-level function exported, so that it can be called. */
  source: string;
}

function functionsIn(node: AnyNode): string[] {
  if (node.type === 'FunctionDeclaration') return declaredBy(node);
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id, init }) =>
    id.type === 'Identifier' && init && isFunction(init) ? id.name : [],
  );
}

/** `tabs` are the other open files, where an imported function may be. */
export function measurableIn(file: string, source: string, tabs: string[] = []): Measurable {
  const { body } = parseTypeScript(file, source).tree;
  const exported = body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration') return [];
    const listed = node.specifiers.flatMap(({ exported: name }) =>
      name.type === 'Identifier' ? name.name : [],
    );
    return node.declaration ? functionsIn(node.declaration) : listed;
  });
  const local = body
    .flatMap((node) => functionsIn(node.type === 'ExportDefaultDeclaration' ? node.declaration : node))
    .filter((name) => !exported.includes(name));
  // An example that only calls the shared module can measure what it calls.
  const imported = body
    .flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []))
    .flatMap(({ type, local: { name } }) =>
      type === 'ImportSpecifier' && /^[a-z]/.test(name) && !exported.includes(name) ? name : [],
    );
  const hasInput = exported.includes('input');
  const others = hasInput && exported.length > 1 ? [] : [...local, ...imported];
  const functions = [...exported, ...others].filter((name) => name !== 'input');
  const declared = (name: string): Parameter[] =>
    [source, ...tabs].map((text) => parametersOf(name, text)).find(Boolean) ?? [];
  return {
    functions,
    parameters: Object.fromEntries(functions.map((name) => [name, declared(name)])),
    hasInput,
    source: `${source}\nexport { ${others.join(', ')} };`,
  };
}
