import type { Node } from '@babel/types';
import { surveyNames } from '../compile/names.ts';
import { parseTypeScript } from '../compile/parse.ts';
import { classAt, type ClassInfo } from './members.ts';
import { HANDLES } from './plan.ts';
import type { Home, Project } from './project.ts';
import { namesDeclaredIn, pathOf, walk } from './tree.ts';

/** Something that code at the end of the entry file can get hold of. */
export interface Binding {
  /** As the reader knows it. */
  name: string;
  /** As the file's own code writes it. */
  path: string;
  expression: string;
  /** Absent if it comes from a file that is not at hand. */
  home?: Home;
  /** The names that it is exported under. */
  exportedAs: string[];
}

/** The entry imports itself under this name, to reach exports that have no local one. */
const OWN_EXPORTS = 'thisFile$';
const COMMON_JS = /^(module\.exports|exports)(\.|$)/;

/** What the entry file can name, and the text that it needs for that. */
export class Reach {
  readonly bindings: Binding[];
  readonly judgeNodes: string[];
  readonly #project: Project;
  readonly #declared: Set<string>;
  readonly #classes = new Map<Node, Pick<Binding, 'name' | 'expression'>>();
  readonly #imports: string[] = [];

  constructor(project: Project) {
    const { program, path, text } = project.entry;
    this.#project = project;
    this.#declared = namesDeclaredIn(program);
    this.judgeNodes = surveyNames(parseTypeScript(path, text).tree).judgeNodes.map(([name]) => name);
    this.bindings = bindingsOf(project);
    for (const binding of this.bindings) {
      const info = binding.home && classAt(project, binding.home);
      if (info && !this.#classes.has(info.node)) this.#classes.set(info.node, binding);
    }
  }

  nameOfClass({ node }: ClassInfo): string | undefined {
    return this.#classes.get(node)?.name;
  }

  /** Imports another file's class if the entry does not, provided that its name is free. */
  bringIn(info: ClassInfo): string | undefined {
    const { file, name, node } = info;
    const { entry } = this.#project;
    const isFree = !this.#declared.has(name) || entry.imports.get(name)?.isType;
    const isTaken = [...this.#classes.values()].some((each) => each.name === name);
    if (!this.#classes.has(node) && isFree && !isTaken && file.exports.get(name) === name) {
      this.#classes.set(node, { name, expression: name });
      this.#imports.push(`import { ${name} } from ${this.#specifierOf(file.path)};`);
    }
    return this.nameOfClass(info);
  }

  /** To follow the reader's text, in a replay too. */
  prelude(): string {
    const needsItself = this.bindings.some(({ expression }) => expression.startsWith(OWN_EXPORTS));
    const itself = `import * as ${OWN_EXPORTS} from ${this.#specifierOf(this.#project.entry.path)};`;
    return [...(needsItself ? [itself] : []), ...this.#imports].join('\n');
  }

  /** The entry's text, exporting handles to these expressions and to its classes. */
  source(subjects: [name: string, expression: string][]): string {
    const classes = [
      ...this.#classes.values(),
      ...this.judgeNodes.map((name) => ({ name, expression: name })),
    ];
    const table = (rows: string[][]): string =>
      `{ ${rows.map(([name, expression]) => `[${JSON.stringify(name)}]: () => ${expression}`).join(', ')} }`;
    const handles = `subjects: ${table(subjects)}, classes: ${table(classes.map(({ name, expression }) => [name, expression]))}`;
    return `${this.#project.entry.text}\n;${this.prelude()}\nexport const ${HANDLES} = { ${handles} };`;
  }

  #specifierOf(path: string): string {
    const depth = this.#project.entry.path.split('/').length - 1;
    return JSON.stringify(`${'../'.repeat(depth) || './'}${path}`);
  }
}

/** The file's own values first, then its imports, then other names for those, then what it only passes on. */
function bindingsOf(project: Project): Binding[] {
  const { entry } = project;
  const own = [...entry.values].filter(([path]) => !/\.prototype(\.|$)/.test(path));
  const aliases = own.flatMap(([path, { node }]) => (pathOf(node).length > 0 ? path : []));
  const paths = own.flatMap(([path]) => (aliases.includes(path) ? [] : path));
  for (const [local, { name, isType }] of entry.imports) if (!isType && name !== '*') paths.push(local);
  walk(entry.program, (node) => {
    const path = pathOf(node);
    if (path.length > 1 && entry.imports.has(path[0]) && !entry.imports.get(path[0])?.isType) {
      if (project.homeOf(entry, path.join('.'))) paths.push(path.join('.'));
    }
  });
  const bindings = [...new Set([...paths, ...aliases])].map((path): Binding => {
    const [root] = path.split('.');
    const exportedAs = [...entry.exports].flatMap(([name, local]) => (local === root ? name : []));
    const node = entry.values.get(path)?.node;
    const ownName = node && 'id' in node && node.id?.type === 'Identifier' ? node.id.name : 'default';
    const name = path.replace(COMMON_JS, '').replace(/^default\./, '') || ownName;
    return {
      name,
      path,
      expression: root === 'default' ? `${OWN_EXPORTS}.${path}` : path,
      home: project.homeOf(entry, path),
      exportedAs: COMMON_JS.test(path) ? [name] : exportedAs,
    };
  });
  for (const [name, link] of entry.exports) {
    if (typeof link === 'string' || link.name === '*') continue;
    const expression = `${OWN_EXPORTS}.${name}`;
    bindings.push({
      name,
      path: expression,
      expression,
      home: project.imported(entry, link),
      exportedAs: [name],
    });
  }
  return bindings;
}
