import ts from 'typescript';
import type { Library } from '../engine/program.ts';
import { chapterIndexes, moduleFiles, type ModuleFile } from './module-files.ts';

/** An export of the shared module, or a member of an exported class. */
export interface Declaration extends Pick<ModuleFile, 'path' | 'chapter' | 'isSolution'> {
  /** `binarySearch`, `Stack` or `Stack.push`. */
  name: string;
  kind: 'function' | 'class' | 'member' | 'type' | 'constant' | 'private';
  /** The file's name, as readers see it. */
  file: string;
  /** The source, with its doc comment less the cost tags. */
  code: string;
  signature: string;
  summary: string;
  /** Each `@time` and `@space` tag, on one line. */
  tags: string[];
}

export interface SharedModule extends Library {
  declarations: Declaration[];
}

export function readSharedModule(): SharedModule {
  const sources = moduleFiles();
  const files = Object.fromEntries([
    ...sources.map(({ name, source }) => [name, source]),
    ...chapterIndexes(sources),
  ]);
  const declarations = sources.flatMap(declarationsIn);
  const values = declarations.filter(({ kind }) => ['function', 'class', 'constant'].includes(kind));
  return { files, declarations, exports: Object.fromEntries(values.map(({ name, file }) => [name, file])) };
}

export function findDeclaration({ declarations }: SharedModule, name: string): Declaration {
  const named = declarations.filter((each) => each.name === name);
  const found = named.find(({ kind }) => kind !== 'private') ?? (named.length === 1 ? named[0] : undefined);
  if (found) return found;
  throw new Error(
    named.length > 1
      ? `Several files of the shared module have an unexported ${name}. Rename one.`
      : `The shared module has nothing named ${name}.`,
  );
}

function declarationsIn({ name: file, source, ...place }: ModuleFile): Declaration[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const declare = (node: ts.Node, name: string, kind: Declaration['kind']): Declaration => {
    const start = node.getStart(tree, true);
    const indent = new RegExp(`^ {0,${start - source.lastIndexOf('\n', start) - 1}}`, 'gm');
    const comment = source
      .slice(start, node.getStart())
      .replace(/^\s*\/\*\*|\*\/\s*$/g, '')
      .replace(/^\s*\* ?/gm, '');
    const [summary, ...tags] = comment
      .split(/\s(?=@time|@space)/)
      .map((part) => part.replace(/\s+/g, ' ').trim());
    const bodyStart =
      'body' in node && node.body
        ? (node.body as ts.Node).getStart()
        : ts.isClassDeclaration(node)
          ? node.members.pos - 1
          : node.end;
    const code = source
      .slice(start, node.end)
      .replace(/(\n *\*)?\n *\* @(?:time|space).*?(?=\n *\*\/)/gs, '')
      .replace(/\/\*\*\n *\* (.{1,71})\n *\*\//g, '/** $1 */');
    const signature = source
      .slice(node.getStart(), bodyStart)
      .replace(/^export /, '')
      .trim();
    return {
      name,
      kind,
      file,
      ...place,
      summary,
      tags,
      code: code.replace(indent, ''),
      signature: signature.replace(indent, ''),
    };
  };
  return tree.statements.flatMap((node): Declaration[] => {
    const isExported =
      ts.canHaveModifiers(node) &&
      ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    const add = (name: string, kind: Declaration['kind']): Declaration =>
      declare(node, name, isExported ? kind : 'private');
    if (ts.isFunctionDeclaration(node) && node.name) return [add(node.name.text, 'function')];
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      return [add(node.name.text, 'type')];
    if (ts.isVariableStatement(node))
      return [add(node.declarationList.declarations[0].name.getText(), 'constant')];
    if (!ts.isClassDeclaration(node) || !node.name) return [];
    const owner = node.name.text;
    const members = node.members
      .filter((member) => ts.isFunctionLike(member))
      .map((member) => {
        const name = member.name?.getText().replace('[Symbol.iterator]', 'iterator') ?? 'constructor';
        return declare(
          member,
          `${owner}.${name}`,
          isExported && !name.startsWith('#') ? 'member' : 'private',
        );
      });
    return [add(owner, 'class'), ...members];
  });
}
