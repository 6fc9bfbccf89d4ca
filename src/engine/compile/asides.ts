import type { AnyNode } from 'acorn';
import { Edits } from './edits.ts';
import { Outline } from './outline.ts';
import { parseTypeScript } from './parse.ts';
import { printsIn } from './prints.ts';
import { selfTestsIn } from './self-tests.ts';

/** A version without prints or self-tests may lack something that it needs, so check its answers before you trust it. */
export function withoutSelfTests(file: string, source: string): string | undefined {
  const parsed = parse(file, source);
  const { code } = without(selfTestsIn, parsed);
  return code === parsed.code ? undefined : code;
}

/** The leanest first: without self-tests and debug prints, then without self-tests alone. */
export function leanerVersions(file: string, source: string): string[] {
  const parsed = parse(file, source);
  const untested = without(selfTestsIn, parsed);
  const silent = without(printsIn, untested);
  // Top-level state that only the prints read is no longer needed.
  const leanest = silent === untested ? silent : without(selfTestsIn, silent);
  return [...new Set([leanest, untested])].filter((version) => version !== parsed).map(({ code }) => code);
}

/** A file as JavaScript, with every line in place. */
interface Version {
  file: string;
  code: string;
  outline: Outline;
}

function parse(file: string, text: string): Version {
  const { code, tree } = parseTypeScript(file, text);
  return { file, code, outline: new Outline(tree) };
}

function without(find: (outline: Outline) => AnyNode[], version: Version): Version {
  const { file, code, outline } = version;
  const asides = find(outline);
  const edits = new Edits(code);
  for (const node of asides) edits.replace(node, standIn(node, outline));
  return asides.length > 0 ? parse(file, edits.toString()) : version;
}

/** Code that does nothing and is valid wherever the node was. */
function standIn(node: AnyNode, outline: Outline): string {
  if (node.type === 'CallExpression') return ' undefined ';
  if (node.type !== 'VariableDeclarator') return ';';
  const [declaration, holder] = outline.ancestorsOf(node);
  const lacksSemicolon = declaration.end === node.end && !('init' in holder && holder.init === declaration);
  return lacksSemicolon ? '{} = 0;' : '{} = 0';
}
