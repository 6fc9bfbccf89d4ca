import { parse } from 'acorn';
import { analyze, type ScopeManager } from 'eslint-scope';
import { parseTypeScript } from '../engine/compile/parse.ts';

function scopesOf(javaScript: string): ScopeManager {
  // An author's expression may read a private field from outside its class.
  const tree = parse(javaScript, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    ranges: true,
    checkPrivateFields: false,
  });
  return analyze(tree as Parameters<typeof analyze>[0], { ecmaVersion: 2025, sourceType: 'module' });
}

function usedButNotDeclared(javaScript: string): string[] {
  return [...new Set(scopesOf(javaScript).globalScope?.through.map(({ identifier }) => identifier.name))];
}

/** The names that a TypeScript module uses and does not declare. */
export function freeNamesOfModule(file: string, source: string): string[] {
  return usedButNotDeclared(parseTypeScript(file, source).code);
}

/** The names that a JavaScript expression uses and does not declare. */
export function freeNamesOf(expression: string): string[] {
  try {
    return usedButNotDeclared(`(${expression});`);
  } catch (error) {
    const reason = (error as Error).message.replace(/ \(\d+:\d+\)$/, '');
    throw new Error(`"${expression}" is not a JavaScript expression: ${reason}.`, { cause: error });
  }
}

/** The parameters and variables of a TypeScript module's functions. */
export function localNamesOf(file: string, source: string): string[] {
  return scopesOf(parseTypeScript(file, source).code)
    .scopes.filter(({ type }) => !['global', 'module', 'class'].includes(type))
    .flatMap(({ variables }) => variables.map(({ name }) => name));
}
