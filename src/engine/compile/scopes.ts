import type { AnyNode } from 'acorn';
import { declaredBy } from './syntax.ts';

export interface Scope {
  /** How many functions enclose this code. It names the frame variable. */
  level: number;
  functionName: string;
  /** This function's variables that can be read here without an error. */
  names: string[];
  className?: string;
  /** Where the function starts, or 0 at the top level. */
  line: number;
  /** In `trace` mode, the function's loops around this code, the innermost last. */
  loops: { id: number; labels: string[]; fetches: boolean }[];
}

export const frameOf = ({ level }: Scope): string => `__swFrame${level}`;

export function captureOf({ names }: Scope): string {
  return `()=>({${names.map((name) => (name === 'this' ? 'this:this' : name)).join()}})`;
}

export function including(scope: Scope, names: string[]): Scope {
  return { ...scope, names: [...new Set([...scope.names, ...names])] };
}

/** A name declared later in a block hides the outer one from the start. */
export function hiding(scope: Scope, statements: AnyNode[]): Scope {
  const lexical = statements.filter((node) => !(node.type === 'VariableDeclaration' && node.kind === 'var'));
  const hidden = new Set(lexical.flatMap(declaredBy));
  return { ...scope, names: scope.names.filter((name) => !hidden.has(name)) };
}
