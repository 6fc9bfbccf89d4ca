import type { AnyNode } from 'acorn';
import { Edits } from './edits.ts';
import { Outline } from './outline.ts';
import { parseTypeScript } from './parse.ts';
import { printsIn } from './prints.ts';
import { selfTestsIn } from './self-tests.ts';

/**
 * A file as JavaScript with every line in place, the leanest first: without its
 * self-tests and debug prints, then without its self-tests alone. A version may
 * lack something that it needs, so check its answers before you trust it.
 */
export function leanerVersions(file: string, source: string): string[] {
  const without = (find: (outline: Outline) => AnyNode[], text: string): string => {
    const { code, tree } = parseTypeScript(file, text, { keepUnusedImports: true });
    const outline = new Outline(tree);
    const edits = new Edits(code);
    const asides = find(outline);
    for (const node of asides) edits.replace(node, standIn(node, outline));
    return asides.length > 0 ? edits.toString() : text;
  };
  const { code } = parseTypeScript(file, source);
  const untested = without(selfTestsIn, code);
  const silent = without(printsIn, untested);
  // Top-level state that only the prints read is no longer needed.
  const leanest = silent === untested ? silent : without(selfTestsIn, silent);
  return [...new Set([leanest, untested])].filter((version) => version !== code);
}

/** Code that does nothing and is valid wherever the node was. */
function standIn(node: AnyNode, outline: Outline): string {
  if (node.type === 'CallExpression') return ' undefined ';
  if (node.type !== 'VariableDeclarator') return ';';
  const [declaration, holder] = outline.ancestorsOf(node);
  const lacksSemicolon = declaration.end === node.end && !('init' in holder && holder.init === declaration);
  return lacksSemicolon ? '{} = 0;' : '{} = 0';
}
