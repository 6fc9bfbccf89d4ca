import type { Node } from '@babel/types';
import { NUMBER, TEXT, UNKNOWN, type Shape } from '../inputs/shape.ts';
import { arrayOf, builtInShape, hasSelf, isKnown } from './combine.ts';
import { documentedParameters, documentedType } from './jsdoc.ts';
import { classAt, type ClassInfo, type Field, type Method } from './members.ts';
import { LINK_NAME, usageOf } from './operations.ts';
import type { Parameter, Structure } from './plan.ts';
import type { Callable, Home, Project } from './project.ts';
import type { Reach } from './reach.ts';
import { inRecord, scopeIn, TypeReader, type ClassShapes, type Scope } from './types.ts';
import {
  annotationOf,
  bare,
  isFunction,
  keyOf,
  literalOf,
  nameOf,
  pathOf,
  targetOf,
  withoutThis,
} from './tree.ts';

/** Says what functions and classes take. */
export class Signatures implements ClassShapes {
  /** The structures that some shape has named, by that name. */
  readonly instances = new Map<string, ClassInfo>();
  readonly #project: Project;
  readonly #reach: Reach;
  readonly #types: TypeReader;

  constructor(project: Project, reach: Reach) {
    this.#project = project;
    this.#reach = reach;
    this.#types = new TypeReader(project, this);
  }

  parametersOf(callable: Callable | Method, outer = this.#scopeOf(callable)): Parameter[] {
    const { node, doc, signature } = callable;
    const scope = this.#types.bind(node, [], outer);
    const declared = withoutThis(node.params);
    const names = declared.map(nameOf);
    const documented = documentedParameters(doc);
    const promised = this.#types.parametersOf(signature ?? documentedType(doc), scope);
    return declared.map((parameter, index) => {
      const inPlace = documented.at(index);
      const tag =
        documented.find(({ name }) => name === names[index]) ??
        (names.includes(inPlace?.name) ? undefined : inPlace);
      const plain = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
      const fallback = plain.type === 'AssignmentPattern' ? plain.right : undefined;
      const isRest = plain.type === 'RestElement';
      const type = annotationOf(plain);
      const shapes = [
        isRest ? UNKNOWN : promised[index],
        this.#types.shapeOf(type, scope),
        this.#types.shapeOf(tag?.type, scope),
        type ? UNKNOWN : this.#shapeOfPattern(targetOf(plain), scope),
        this.#shapeOfValue(fallback, scope),
      ];
      const shape = shapes.find(isKnown) ?? UNKNOWN;
      const isOptional = !!fallback || ('optional' in plain && plain.optional === true) || tag?.isOptional;
      return {
        name: names[index] ?? `argument ${index + 1}`,
        shape: isRest && shape.kind !== 'array' && shape.kind !== 'tuple' ? arrayOf(shape) : shape,
        ...(isOptional && { isOptional }),
        ...(isRest && { isRest }),
      };
    });
  }

  structureOf(name: string, info: ClassInfo): Structure {
    const operations = usageOf(info, this.#project.entry).methods.map((method) => ({
      name: method.name,
      parameters: this.parametersOf(method),
      ...(method.isGetter && { isGetter: true }),
    }));
    return { name, parameters: info.construct ? this.parametersOf(info.construct) : [], operations };
  }

  isJudgeNode(name: string): boolean {
    return this.#reach.judgeNodes.includes(name);
  }

  shapeOfClass(home: Home, given: Shape[], scope: Scope): Shape {
    const info = classAt(this.#project, home);
    if (!info) return UNKNOWN;
    return inRecord(info.node, scope, (outer) => {
      // Arguments belong to the scope that gave them, but a constraint may name the class itself.
      const { bound } = this.#types.bind(info.node, given, given.length > 0 ? scope : outer);
      const fields: Record<string, Shape> = {};
      for (const field of info.fields) {
        if (field.name.startsWith('#') || (Object.hasOwn(fields, field.name) && isKnown(fields[field.name])))
          continue;
        fields[field.name] = this.#shapeOfField(field, { ...outer, bound, file: field.file });
      }
      const isNode = Object.entries(fields).some(
        ([key, shape]) => hasSelf(shape) || (!isKnown(shape) && LINK_NAME.test(key)),
      );
      const isInstance = !isNode && usageOf(info, this.#project.entry).isStructure;
      const className = isInstance ? this.#reach.bringIn(info) : this.#reach.nameOfClass(info);
      if (!isInstance || !className) return { kind: 'record', fields, ...(className && { className }) };
      this.instances.set(className, info);
      return { kind: 'instance', className };
    });
  }

  #scopeOf(callable: Callable | Method): Scope {
    const scope = scopeIn(callable.file);
    return 'owner' in callable ? this.#types.bind(callable.owner, [], scope) : scope;
  }

  #shapeOfField({ type, doc, value, setBy }: Field, scope: Scope): Shape {
    const stated = type ?? documentedType(doc);
    if (stated || !value) return this.#types.shapeOf(stated, scope);
    const parameters = setBy ? this.parametersOf(setBy, scope) : [];
    const choices = choicesIn(value);
    const passed = choices.map((choice) => parameters.find(({ name }) => name === nameOf(choice))?.shape);
    return (
      [...passed, ...choices.map((choice) => this.#shapeOfValue(choice, scope))].find(isKnown) ?? UNKNOWN
    );
  }

  #shapeOfPattern(pattern: Node | null, scope: Scope): Shape {
    switch (pattern?.type) {
      case 'AssignmentPattern':
        return (
          [this.#shapeOfPattern(pattern.left, scope), this.#shapeOfValue(pattern.right, scope)].find(
            isKnown,
          ) ?? UNKNOWN
        );
      case 'ArrayPattern':
        if (pattern.elements.at(-1)?.type === 'RestElement') return arrayOf(UNKNOWN);
        return { kind: 'tuple', parts: pattern.elements.map((part) => this.#shapeOfPattern(part, scope)) };
      case 'ObjectPattern':
        return recordOf(pattern.properties, (part) => this.#shapeOfPattern(part, scope));
      default:
        return UNKNOWN;
    }
  }

  #shapeOfValue(expression: Node | null | undefined, scope: Scope): Shape {
    if (!expression) return UNKNOWN;
    const node = bare(expression);
    const literal = literalOf(node);
    if (literal !== undefined) return builtInShape(typeof literal, []) ?? UNKNOWN;
    if (isFunction(node)) {
      const returns = this.#shapeOfValue(node.body, scope);
      return { kind: 'callback', arity: node.params.length, returns };
    }
    switch (node.type) {
      case 'BigIntLiteral':
        return { kind: 'bigint' };
      case 'TemplateLiteral':
        return TEXT;
      case 'UnaryExpression':
        return node.operator === '-' ? this.#shapeOfValue(node.argument, scope) : UNKNOWN;
      case 'BinaryExpression':
        if (/^([<>]=?|[=!]==?)$/.test(node.operator)) return { kind: 'boolean' };
        return (
          [node.left, node.right].map((side) => this.#shapeOfValue(side, scope)).find(isKnown) ??
          (node.operator === '-' ? NUMBER : UNKNOWN)
        );
      case 'ArrayExpression':
        return arrayOf(this.#shapeOfValue(node.elements[0], scope));
      case 'ObjectExpression':
        return recordOf(node.properties, (value) => this.#shapeOfValue(value, scope));
      case 'NewExpression': {
        const given: Node[] =
          node.typeParameters?.type === 'TSTypeParameterInstantiation' ? node.typeParameters.params : [];
        const parts = given.map((type) => this.#types.shapeOf(type, scope));
        return builtInShape(pathOf(node.callee).join('.'), parts) ?? UNKNOWN;
      }
      default:
        return /^Infinity$|^Number\.[A-Z]|\.length$/.test(pathOf(node).join('.')) ? NUMBER : UNKNOWN;
    }
  }
}

/** The values that `a ?? b` or `test ? a : b` may give. */
function choicesIn(expression: Node): Node[] {
  const node = bare(expression);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(choicesIn);
  return node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap(choicesIn)
    : [node];
}

function recordOf(properties: Node[], shapeOf: (value: Node) => Shape): Shape {
  const fields = properties.flatMap((property) => {
    const key = keyOf(property);
    return property.type === 'ObjectProperty' && key !== undefined ? [[key, shapeOf(property.value)]] : [];
  });
  return fields.length > 0 ? { kind: 'record', fields: Object.fromEntries(fields) } : UNKNOWN;
}
