import type { AnyNode } from 'acorn';
import { contains, nodesIn, Outline, type Variable } from '../compile/outline.ts';
import { parseTypeScript } from '../compile/parse.ts';
import { isFunction, withoutExport } from '../compile/syntax.ts';
import { ProblemError } from '../problem.ts';
import { ATTEMPT_FILE } from './verdict.ts';

/** The statements to put after an answer, or why there are none. */
export type Addition = { extra: string } | { leftOut: 'has a call' | 'no subject' | 'unreadable' };

function outlineOf(code: string): Outline | undefined {
  try {
    return new Outline(parseTypeScript(ATTEMPT_FILE, code).tree);
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** The top-level variable that is exported as `name`, or else is called that. */
function subjectIn(outline: Outline, name: string): Variable | undefined {
  for (const node of nodesIn(outline.tree)) {
    if (node.type === 'ExportSpecifier' && 'name' in node.exported && node.exported.name === name)
      return outline.variableOf(node.local);
  }
  return outline.variables.find((each) => each.name === name && each.scope === outline.tree);
}

/** Whether loading the file leads to the subject, directly or through the file's other functions. */
function isUsed(outline: Outline, subject: Variable): boolean {
  const parts = outline.tree.body
    .map((statement): AnyNode => withoutExport(statement))
    .flatMap((node): AnyNode[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]));
  const onlyNames = (part: AnyNode): boolean => {
    const value = part.type === 'VariableDeclarator' ? part.init : part;
    return !value || isFunction(value) || /^(Class|Import|Export|Identifier)/.test(value.type);
  };
  const declares = (part: AnyNode, { declarations }: Variable): boolean =>
    declarations.some((node) => contains(part, node));
  const reached = new Set(parts.filter((part) => !onlyNames(part) && !declares(part, subject)));
  for (const part of reached) {
    for (const variable of outline.variablesOf(nodesIn(part))) {
      if (variable === subject) return true;
      for (const other of parts) if (declares(other, variable)) reached.add(other);
    }
  }
  return false;
}

/** A sample call of `name` is added only to an answer that does not use `name` itself. */
export function additionTo(code: string, name: string, sample: string): Addition {
  const outline = outlineOf(code);
  if (!outline) return { leftOut: 'unreadable' };
  const subject = subjectIn(outline, name);
  if (!subject) return { leftOut: 'no subject' };
  if (isUsed(outline, subject)) return { leftOut: 'has a call' };
  const extra = subject.name === name ? sample : `const ${name} = ${subject.name};\n${sample}`;
  // A block keeps the sample's variables from clashing with the answer's.
  return { extra: outlineOf(`${code}\n${extra}`) ? extra : `{\n${extra}\n}` };
}
