import type { ExportNamedDeclaration, Identifier, Node, Program, StringLiteral } from '@babel/types';
import { docOf, typedefsIn } from './jsdoc.ts';
import { annotationOf, bare, keyOf, parseWithTypes, pathOf } from './tree.ts';

/** A value that the top level of a file gives to a name or to a member. */
export interface Definition {
  file: SourceFile;
  node: Node;
  doc: string;
  /** The variable's type, or the first of a function's overloads. */
  signature?: Node;
}

export interface Import {
  specifier: string;
  /** `*` for a namespace. */
  name: string;
  isType?: boolean;
}

const textOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** What the top level of one file declares, imports and exports. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  /** By name, or by a path such as `Stack.prototype.push`. The later of two stands. */
  readonly values = new Map<string, Definition>();
  /** An interface may be declared in several parts. */
  readonly types = new Map<string, Node[]>();
  readonly imports = new Map<string, Import>();
  /** A local name or another file's export, by exported name. An unnamed default is called `default`. */
  readonly exports = new Map<string, string | Import>();
  /** The specifiers of `export *`. */
  readonly stars: string[] = [];
  readonly #signatures = new Map<string, Node>();

  constructor(path: string, text: string) {
    const { program, comments } = parseWithTypes(text);
    this.path = path;
    this.text = text;
    this.program = program;
    const typedefs = (comments ?? []).flatMap(({ value }) => typedefsIn(value));
    for (const statement of [...program.body, ...typedefs]) this.#read(statement, docOf(statement));
  }

  /** What is assigned to the members of `owner`, by key. */
  assignedTo(owner: string): [string, Definition][] {
    return [...this.values].flatMap(([path, value]): [string, Definition][] => {
      const key = path.slice(owner.length + 1);
      return path.startsWith(`${owner}.`) && !key.includes('.') ? [[key, value]] : [];
    });
  }

  /** Returns the names that the statement declares. */
  #read(node: Node, doc: string): string[] {
    switch (node.type) {
      case 'ImportDeclaration':
        for (const item of node.specifiers) {
          const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
          this.imports.set(item.local.name, {
            specifier: node.source.value,
            name: item.type === 'ImportSpecifier' ? textOf(item.imported) : whole,
            isType: [node, item].some((each) => 'importKind' in each && each.importKind === 'type'),
          });
        }
        return [];
      case 'ExportAllDeclaration':
        this.stars.push(node.source.value);
        return [];
      case 'ExportNamedDeclaration':
        this.#readExports(node, doc);
        return [];
      case 'ExportDefaultDeclaration': {
        const value = bare(node.declaration);
        const [name] = value.type === 'Identifier' ? [value.name] : this.#read(value, doc);
        if (!name) this.#define('default', value, doc);
        this.exports.set('default', name ?? 'default');
        return [];
      }
      case 'VariableDeclaration':
        return node.declarations.flatMap(({ id, init }) => {
          if (id.type !== 'Identifier') return [];
          const signature = annotationOf(id);
          if (signature) this.#signatures.set(id.name, signature);
          if (init) this.#define(id.name, init, doc);
          return id.name;
        });
      case 'TSDeclareFunction':
        if (node.id && !this.#signatures.has(node.id.name)) this.#signatures.set(node.id.name, node);
        return node.id ? [node.id.name] : [];
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration': {
        if (!node.id) return [];
        const { name } = node.id;
        if (node.type.startsWith('TS') || node.declare)
          this.types.set(name, [...(this.types.get(name) ?? []), node]);
        else this.#define(name, node, doc);
        return [name];
      }
      case 'ExpressionStatement':
        this.#readAssignment(node.expression, doc);
        return [];
      case 'IfStatement':
        // As in `if (typeof module !== 'undefined') module.exports = …`.
        for (const inner of node.consequent.type === 'BlockStatement'
          ? node.consequent.body
          : [node.consequent])
          if (inner.type === 'ExpressionStatement') this.#readAssignment(inner.expression, doc);
        return [];
      default:
        return [];
    }
  }

  #readExports({ declaration, specifiers, source }: ExportNamedDeclaration, doc: string): void {
    for (const name of declaration ? this.#read(declaration, doc) : []) this.exports.set(name, name);
    for (const item of specifiers) {
      const name = item.type === 'ExportSpecifier' ? item.local.name : '*';
      this.exports.set(textOf(item.exported), source ? { specifier: source.value, name } : name);
    }
  }

  #readAssignment(node: Node, doc: string): void {
    if (node.type === 'AssignmentExpression' && node.operator === '=') {
      const path = pathOf(node.left);
      let value = node.right;
      while (value.type === 'AssignmentExpression') value = value.right;
      if (path.length > 0) this.#define(path.join('.'), value, doc);
    } else if (node.type === 'CallExpression' && pathOf(node.callee).join('.') === 'Object.assign') {
      const [target, ...sources] = node.arguments;
      for (const source of sources) this.#defineMembers(pathOf(target).join('.'), source);
    }
  }

  #define(path: string, value: Node, doc: string): void {
    const node = bare(value);
    this.values.set(path, { file: this, node, doc, signature: this.#signatures.get(path) });
    this.#defineMembers(path, node);
  }

  #defineMembers(owner: string, node: Node): void {
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      const key = keyOf(property);
      if (key === undefined || !/^[a-z_$][\w$]*$/i.test(key)) continue;
      this.#define(
        `${owner}.${key}`,
        property.type === 'ObjectProperty' ? property.value : property,
        docOf(property),
      );
    }
  }
}
