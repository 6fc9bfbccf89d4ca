import type { Node, TSEnumDeclaration, TSUnionType } from '@babel/types';
import { TEXT, UNKNOWN, type Literal, type Shape } from '../inputs/shape.ts';
import { arrayOf, builtInShape, CYCLE, hasSelf, intersectionOf, objectOf, unionOf } from './combine.ts';
import { judgeFieldsOf } from './judge-nodes.ts';
import type { Home, Project } from './project.ts';
import type { SourceFile } from './source-file.ts';
import { annotationOf, keyOf, literalOf, withoutThis } from './tree.ts';

/** Where a type is read. */
export interface Scope {
  file: SourceFile;
  /** Type parameters, each with the number of records that were open where it was given. */
  bound: Map<string, { shape: Shape; depth: number }>;
  /** For each enclosing record, the nearest last, every type that stands for it. */
  records: Node[][];
  /** The aliases, unions and intersections entered since the nearest record. */
  entered: Node[];
  isElement?: boolean;
}

/** What is asked of the file's classes. */
export interface ClassShapes {
  shapeOfClass(home: Home, given: Shape[], scope: Scope): Shape;
  isJudgeNode(name: string): boolean;
}

/** Records that all refer to each other would otherwise be spelled out in every order. */
const MAX_RECORD_DEPTH = 4;

export function scopeIn(file: SourceFile): Scope {
  return { file, bound: new Map(), records: [], entered: [] };
}

/** Reads a record's fields in the scope that `read` is given, unless the record is met within itself. */
export function inRecord(node: Node, scope: Scope, read: (inner: Scope) => Shape): Shape {
  if (scope.records.length >= MAX_RECORD_DEPTH) return linkTo(node, scope) ?? UNKNOWN;
  const names = [node, ...scope.entered.filter(({ type }) => /Union|Intersection|Interface/.test(type))];
  return (
    linkTo(node, scope) ??
    read({ ...scope, records: [...scope.records, names], entered: [], isElement: false })
  );
}

function linkTo(node: Node, { records }: Scope): Shape | undefined {
  if (records.at(-1)?.includes(node)) return { kind: 'self' };
  return records.some((names) => names.includes(node)) ? UNKNOWN : undefined;
}

/** Turns types into shapes. */
export class TypeReader {
  readonly #project: Project;
  readonly #classes: ClassShapes;
  readonly #parameters = new WeakMap<Shape, () => Shape[]>();

  constructor(project: Project, classes: ClassShapes) {
    this.#project = project;
    this.#classes = classes;
  }

  shapeOf(node: Node | null | undefined, scope: Scope): Shape {
    const part = (type: Node | null | undefined): Shape => this.shapeOf(type, { ...scope, isElement: false });
    switch (node?.type) {
      case 'TSNumberKeyword':
      case 'TSStringKeyword':
      case 'TSBooleanKeyword':
      case 'TSBigIntKeyword':
        return builtInShape(node.type.slice('TS'.length, -'Keyword'.length), []) ?? UNKNOWN;
      case 'TSLiteralType': {
        const value = literalOf(node.literal);
        if (value !== undefined) return { kind: 'oneOf', values: [value] };
        return node.literal.type === 'TemplateLiteral' ? TEXT : { kind: 'bigint' };
      }
      case 'TSParenthesizedType':
      case 'TSOptionalType':
        return this.shapeOf(node.typeAnnotation, scope);
      case 'TSTypeOperator': {
        const shape = this.shapeOf(node.typeAnnotation, scope);
        if (node.operator !== 'keyof') return shape;
        return shape.kind === 'record' ? { kind: 'oneOf', values: Object.keys(shape.fields) } : UNKNOWN;
      }
      case 'TSArrayType':
        return arrayOf(this.shapeOf(node.elementType, { ...scope, isElement: true }));
      case 'TSNamedTupleMember':
        return part(node.elementType);
      case 'TSTupleType': {
        const rest = node.elementTypes.find((each) => each.type === 'TSRestType');
        return rest ? part(rest.typeAnnotation) : { kind: 'tuple', parts: node.elementTypes.map(part) };
      }
      case 'TSUnionType':
        return linkTo(node, scope) ?? this.#union(node, scope);
      case 'TSIntersectionType':
        return (
          linkTo(node, scope) ??
          intersectionOf(node.types.map((type) => this.shapeOf(type, enter(node, scope))))
        );
      case 'TSTypeLiteral':
        return this.#members(node, node.members, scope);
      case 'TSMappedType':
        return objectOf(part(node.typeParameter.constraint), part(node.typeAnnotation));
      case 'TSThisType':
        return scope.records.length > 0 ? { kind: 'self' } : UNKNOWN;
      case 'TSFunctionType':
      case 'TSMethodSignature':
      case 'TSCallSignatureDeclaration':
        return this.#callback(node, node.parameters, annotationOf(node), scope);
      case 'TSDeclareFunction':
      case 'TSDeclareMethod':
        return this.#callback(node, node.params, undefined, scope);
      case 'TSTypeReference':
        return this.#reference(node.typeName, node.typeParameters?.params ?? [], scope);
      case 'TSExpressionWithTypeArguments':
        return this.#reference(node.expression, node.typeParameters?.params ?? [], scope);
      default:
        return UNKNOWN;
    }
  }

  /** The shapes of a function type's parameters. */
  parametersOf(type: Node | undefined, scope: Scope): Shape[] {
    return this.#parameters.get(this.shapeOf(type, scope))?.() ?? [];
  }

  /** Adds a declaration's type parameters. One that is not given is its constraint, or else its default. */
  bind(declaration: Node, given: Shape[], scope: Scope): Scope {
    const list = 'typeParameters' in declaration ? declaration.typeParameters : undefined;
    const inner = { ...scope, bound: new Map(scope.bound) };
    const depth = scope.records.length;
    for (const [index, parameter] of (list?.type === 'TSTypeParameterDeclaration'
      ? list.params
      : []
    ).entries()) {
      inner.bound.set(parameter.name, { shape: UNKNOWN, depth });
      const shape = given[index] ?? this.shapeOf(parameter.constraint ?? parameter.default, inner);
      inner.bound.set(parameter.name, { shape, depth });
    }
    return inner;
  }

  #union(node: TSUnionType, scope: Scope): Shape {
    const present = node.types.filter(({ type }) => !/^TS(Null|Undefined|Void|Never)Keyword$/.test(type));
    const inner = present.length > 1 ? enter(node, scope) : scope;
    return unionOf(
      present.map((type) => this.shapeOf(type, inner)),
      !!scope.isElement,
    );
  }

  #callback(node: Node, declared: Node[], returned: Node | undefined, scope: Scope): Shape {
    const inner = this.bind(node, [], { ...scope, isElement: false });
    const parameters = withoutThis(declared);
    const returns: Shape =
      returned?.type === 'TSTypePredicate' ? { kind: 'boolean' } : this.shapeOf(returned, inner);
    const shape: Shape = { kind: 'callback', arity: parameters.length, returns };
    this.#parameters.set(shape, () => parameters.map((each) => this.shapeOf(annotationOf(each), inner)));
    return shape;
  }

  #members(node: Node, members: Node[], scope: Scope): Shape {
    const call = members.find(({ type }) => type === 'TSCallSignatureDeclaration');
    if (call) return this.shapeOf(call, scope);
    const index = members.find((member) => member.type === 'TSIndexSignature');
    if (index)
      return objectOf(
        this.shapeOf(annotationOf(index.parameters[0]), scope),
        this.shapeOf(annotationOf(index), scope),
      );
    if (members.length === 0) return UNKNOWN;
    return inRecord(node, scope, (inner) => {
      const fields = members.flatMap((member) => {
        const key = keyOf(member);
        const type = member.type === 'TSMethodSignature' ? member : annotationOf(member);
        return key === undefined ? [] : [[key, this.shapeOf(type, inner)]];
      });
      return { kind: 'record', fields: Object.fromEntries(fields) };
    });
  }

  #reference(label: Node, typeArguments: Node[], scope: Scope): Shape {
    const name = dottedName(label);
    const bound = scope.bound.get(name);
    // A link that was meant for an outer record cannot be made from an inner one.
    if (bound) return bound.depth !== scope.records.length && hasSelf(bound.shape) ? UNKNOWN : bound.shape;
    const given = typeArguments.map((type) =>
      this.shapeOf(type, { ...scope, isElement: name.endsWith('Array') }),
    );
    const home = this.#project.homeOf(scope.file, name);
    if (home) return this.#declared(home, given, { ...scope, file: home.file, bound: new Map() });
    const fields = judgeFieldsOf(name, scope.file.program);
    if (fields)
      return { kind: 'record', fields, ...(this.#classes.isJudgeNode(name) && { className: name }) };
    return builtInShape(name, given) ?? this.#enumMember(label, scope) ?? UNKNOWN;
  }

  #enumMember(label: Node, { file }: Scope): Shape | undefined {
    if (label.type !== 'TSQualifiedName') return undefined;
    const home = this.#project.homeOf(file, dottedName(label.left));
    const node = home?.file.types.get(home.name)?.[0];
    const value = node?.type === 'TSEnumDeclaration' ? valuesOf(node).get(label.right.name) : undefined;
    return value === undefined ? undefined : { kind: 'oneOf', values: [value] };
  }

  #declared(home: Home, given: Shape[], scope: Scope): Shape {
    const parts = home.file.types.get(home.name) ?? [];
    const [node] = parts;
    if (!node) return this.#classes.shapeOfClass(home, given, scope);
    if (node.type === 'TSEnumDeclaration') return { kind: 'oneOf', values: [...valuesOf(node).values()] };
    if (scope.entered.includes(node)) return CYCLE;
    const link = linkTo(node, scope);
    if (link) return link;
    const inner = this.bind(node, given, enter(node, scope));
    if (node.type === 'TSTypeAliasDeclaration') return this.shapeOf(node.typeAnnotation, inner);
    const interfaces = parts.filter((part) => part.type === 'TSInterfaceDeclaration');
    const bases = interfaces.flatMap((part) => part.extends ?? []).map((base) => this.shapeOf(base, inner));
    const own = this.#members(
      node,
      interfaces.flatMap(({ body }) => body.body),
      inner,
    );
    return intersectionOf([...bases, own]);
  }
}

function enter(node: Node, scope: Scope): Scope {
  return { ...scope, entered: [...scope.entered, node] };
}

function dottedName(node: Node): string {
  if (node.type === 'TSQualifiedName') return `${dottedName(node.left)}.${node.right.name}`;
  return node.type === 'Identifier' ? node.name : '';
}

function valuesOf({ members }: TSEnumDeclaration): Map<string, Literal> {
  const values = new Map<string, Literal>();
  let last: Literal = -1;
  for (const { id, initializer } of members) {
    last = (initializer ? literalOf(initializer) : undefined) ?? Number(last) + 1;
    values.set(id.type === 'Identifier' ? id.name : id.value, last);
  }
  return values;
}
