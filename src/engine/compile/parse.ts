import { parse, type Program } from 'acorn';
import { transform } from 'sucrase';
import { ProblemError } from '../problem.ts';

export interface Parsed {
  /** JavaScript with every line where it was in the TypeScript. */
  code: string;
  tree: Program;
}

const CURLY_QUOTE = /[‘’“”]/;
const NAMESPACE = /^[ \t]*(?:export\s+)?namespace\s+[\w.]+\s*\{/m;

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

export function parseTypeScript(file: string, source: string, { keepUnusedImports = false } = {}): Parsed {
  // Sucrase would drop a namespace and its code without a word.
  const namespace = NAMESPACE.exec(source);
  if (namespace) {
    throw new ProblemError({
      kind: 'syntax',
      message: 'A namespace cannot run here. Use plain functions or an object.',
      file,
      line: lineAt(source, namespace.index),
    });
  }
  try {
    const { code } = transform(source, {
      transforms: ['typescript'],
      disableESTransforms: true,
      keepUnusedImports,
    });
    const tree = parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
      preserveParens: true,
      allowHashBang: false,
    });
    return { code, tree };
  } catch (error) {
    throw syntaxProblem(file, source, error);
  }
}

function syntaxProblem(file: string, source: string, error: unknown): ProblemError {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const line = loc?.line ?? 1;
  const hint = CURLY_QUOTE.test(source.split('\n')[line - 1] ?? '')
    ? ` This line has curly quotes, which often come from pasting. Retype them as straight quotes: ' or ".`
    : '';
  return new ProblemError({
    kind: 'syntax',
    message: `Syntax error: ${message.replace(/\.? \(\d+:\d+\)$/, '')}.${hint}`,
    file,
    line,
  });
}
