import type { Class, Node } from '@babel/types';
import { docOf } from './jsdoc.ts';
import type { Callable, Home, Project } from './project.ts';
import type { Definition, SourceFile } from './source-file.ts';
import {
  annotationOf,
  bare,
  isFunction,
  keyOf,
  nameOf,
  ownKeyOf,
  pathOf,
  walk,
  type FunctionNode,
} from './tree.ts';

export interface Method extends Callable {
  name: string;
  /** The class that declares it, whose type parameters it may use. */
  owner: Node;
  isGetter: boolean;
  /** Private, protected, or named as if it were. */
  isHidden: boolean;
}

export interface Field {
  name: string;
  file: SourceFile;
  doc: string;
  type?: Node;
  value?: Node;
  /** The constructor that sets it, whose parameters `value` may name. */
  setBy?: Method;
}

/** A class or a constructor function, with all that it inherits. */
export interface ClassInfo extends Home {
  node: Node;
  construct?: Method;
  methods: Method[];
  statics: Method[];
  /** A field comes once for each place that says something about it. */
  fields: Field[];
  /** The built-in or unknown class at the top of its line. */
  foreignBase?: string;
  isAbstract?: boolean;
}

/** The name of a member such as `[Symbol.iterator]`. */
export const COMPUTED = '[computed]';

export function classAt(project: Project, home: Home, heirs: Node[] = []): ClassInfo | undefined {
  const { file, name } = home;
  const value = file.values.get(name);
  if (!value || heirs.includes(value.node)) return undefined;
  const { node } = value;
  const info: ClassInfo = { file, name, node, methods: [], statics: [], fields: [] };
  const method = (key: string, definition: Definition, member: Node = definition.node): Method[] => {
    const callable = project.callableOf(definition);
    const kind = 'kind' in member ? member.kind : 'method';
    if (!callable || kind === 'set') return [];
    const access = ('accessibility' in member && member.accessibility) || 'public';
    const isHidden = access !== 'public' || !/^[a-z$][\w$]*$/i.test(key);
    return [{ ...callable, name: key, owner: node, isGetter: kind === 'get', isHidden }];
  };
  const assigned = (owner: string): Method[] =>
    file
      .assignedTo(owner)
      .flatMap(([key, definition]) => (key === 'constructor' ? [] : method(key, definition)));

  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  if (isClass) readBody(info, node, method);
  else if (isFunction(node) && node.type !== 'ArrowFunctionExpression')
    [info.construct] = method(name, value);
  else return undefined;
  info.methods.push(...assigned(`${name}.prototype`));
  info.statics.push(...assigned(name));
  if (info.construct) readConstructor(info, info.construct, method);
  const isConstructor = info.methods.length + info.fields.length > 0 && node.type !== 'ObjectMethod';
  if (!isClass && (!isConstructor || name.includes('.prototype.'))) return undefined;

  const baseName = isClass ? node.superClass && pathOf(node.superClass).join('.') : prototypeParentOf(home);
  const baseHome = baseName ? project.homeOf(file, baseName) : undefined;
  const base = baseHome && classAt(project, baseHome, [...heirs, node]);
  const inherited = base?.methods.filter((each) => !info.methods.some((own) => own.name === each.name)) ?? [];
  return {
    ...info,
    construct: info.construct ?? base?.construct,
    methods: [...inherited, ...info.methods],
    fields: [...(base?.fields ?? []), ...info.fields],
    foreignBase: base ? base.foreignBase : baseName || undefined,
    isAbstract: 'abstract' in node && !!node.abstract,
  };
}

type ReadMethod = (key: string, definition: Definition, member?: Node) => Method[];

function readBody(info: ClassInfo, { body }: Class, method: ReadMethod): void {
  const { file } = info;
  for (const member of body.body) {
    const name = keyOf(member) ?? COMPUTED;
    const doc = docOf(member);
    const isProperty = member.type === 'ClassProperty' || member.type === 'ClassPrivateProperty';
    if (!isProperty && !isFunction(member)) continue;
    const node = isProperty ? member.value : member;
    const overload = body.body.find((each) => each.type === 'TSDeclareMethod' && keyOf(each) === name);
    const signature = isProperty ? annotationOf(member) : overload;
    // A field that only names a function, such as a default order, is data.
    const found =
      node && pathOf(node).length === 0 ? method(name, { file, node, doc, signature }, member) : [];
    if (name === 'constructor') [info.construct] = found;
    else if (member.static) info.statics.push(...found);
    else if (isProperty && found.length === 0)
      info.fields.push({ name, file, doc, type: signature, value: node ?? undefined });
    else info.methods.push(...found);
  }
}

function readConstructor(info: ClassInfo, setBy: Method, method: ReadMethod): void {
  const { file } = setBy;
  for (const parameter of setBy.node.params) {
    const name = nameOf(parameter);
    if (parameter.type === 'TSParameterProperty' && name)
      info.fields.push({ name, file, doc: '', value: parameter, setBy });
  }
  walk(setBy.node.body, (node, ancestors) => {
    if (node.type !== 'AssignmentExpression' || ancestors.some(isFunction)) return;
    const name = ownKeyOf(node.left);
    if (name === undefined || info.methods.some((each) => each.name === name)) return;
    const doc = docOf(ancestors.at(-1) ?? node);
    const value = bare(node.right);
    if (isFunction(value)) info.methods.push(...method(name, { file, node: value, doc }));
    else info.fields.push({ name, file, doc, value, setBy });
  });
}

/** The `Base` of `Heir.prototype = Object.create(Base.prototype)` or `new Base()`. */
function prototypeParentOf({ file, name }: Home): string | undefined {
  const node = file.values.get(`${name}.prototype`)?.node;
  if (node?.type === 'NewExpression') return pathOf(node.callee)[0];
  return node?.type === 'CallExpression' && node.arguments[0] ? pathOf(node.arguments[0])[0] : undefined;
}

/** The keys of `this` that a function uses, in source order. */
export function ownKeysIn(routine: FunctionNode): string[] {
  const keys = new Set<string>();
  walk(routine, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const isUnpacked = parent?.type === 'VariableDeclarator' && parent.init?.type === 'ThisExpression';
    const found = isUnpacked && node.type === 'ObjectPattern' ? node.properties.map(keyOf) : [ownKeyOf(node)];
    for (const key of found) if (key !== undefined) keys.add(key);
  });
  return [...keys];
}
