import type { Node } from '@babel/types';
import { UNKNOWN, TEXT, type Shape } from '../inputs/shape.ts';
import { arrayOf } from './combine.ts';
import { classAt, type Method } from './members.ts';
import { usageOf } from './operations.ts';
import type { Routine, Structure } from './plan.ts';
import type { Callable, Project } from './project.ts';
import type { Binding, Reach } from './reach.ts';
import type { Signatures } from './signatures.ts';
import type { SourceFile } from './source-file.ts';
import { contains } from './tree.ts';

/** A subject, with what is needed to rank it and to reach it. */
export interface Candidate {
  subject: Routine | Structure;
  /** The expression that its handle gives. */
  handle: string;
  file?: SourceFile;
  /** A routine's function, or a structure's declaration and methods. */
  nodes: Node[];
  /** The paths by which the entry's code names it. */
  paths: string[];
  /** For a method, the key by which it is called on an object. */
  key?: string;
  exportedAs: string[];
}

const BUILT_IN_RECEIVERS: [string, Shape][] = [
  ['Array', arrayOf(UNKNOWN)],
  ['String', TEXT],
];

/** Everything in the entry that could be measured, each thing once, in the order of its bindings. */
export function candidatesIn(project: Project, reach: Reach, signatures: Signatures): Candidate[] {
  const found = new Map<unknown, Candidate>();
  const all = reach.bindings.flatMap((binding) => candidatesAt(binding, project, signatures));
  for (const candidate of [...all, ...builtInMethods(project, signatures)]) {
    const identity = candidate.nodes[0] ?? candidate;
    const same = found.get(identity) ?? [...found.values()].find(({ handle }) => handle === candidate.handle);
    if (same) {
      same.paths.push(...candidate.paths);
      same.exportedAs = [...same.exportedAs, ...candidate.exportedAs];
      continue;
    }
    const { subject } = candidate;
    if ([...found.values()].some((other) => other.subject.name === subject.name))
      subject.name = candidate.paths[0];
    found.set(identity, candidate);
  }
  return [...found.values()];
}

function candidatesAt(binding: Binding, project: Project, signatures: Signatures): Candidate[] {
  const { name, path, expression, home, exportedAs } = binding;
  const plain = { handle: expression, paths: [path], exportedAs };
  if (!home) {
    // A function from a file that is not at hand can still be called with what `input` makes.
    const isForeign = !project.entry.values.has(path) && /^[a-z]/.test(name);
    return isForeign ? [{ ...plain, nodes: [], subject: { name, callee: expression, parameters: [] } }] : [];
  }
  const routine = (
    callable: Callable,
    label: string,
    callee: string,
  ): Pick<Candidate, 'subject' | 'file' | 'nodes'> => ({
    subject: { name: label, callee, parameters: signatures.parametersOf(callable) },
    file: callable.file,
    nodes: [callable.node],
  });
  const info = classAt(project, home);
  const isMethod = expression.includes('.') && !expression.endsWith('exports');
  const value = home.file.values.get(home.name);
  if (!info || (isMethod && /\.[a-z][^.]*$/.test(expression) && info.methods.length === 0)) {
    const callable = project.callableOf(value);
    if (!value || !callable || ('kind' in callable.node && callable.node.kind !== 'method')) return [];
    const made = routine(callable, name, expression);
    const usesThis = isMethod && contains(callable.node, ({ type }) => type === 'ThisExpression');
    return [
      {
        ...plain,
        ...made,
        // A wrapped function is a subject apart from the one that it wraps.
        nodes: [...new Set([value.node, callable.node])],
        ...(isMethod && { key: path.split('.').at(-1) }),
        ...(usesThis && { handle: `${expression}.bind(${expression.replace(/\.[^.]+$/, '')})` }),
      },
    ];
  }
  const method = (each: Method, owner: string): Candidate => ({
    ...routine(each, `${name}.${each.name}`, `${owner}.${each.name}`),
    handle: `((owner) => owner.${each.name}.bind(owner))(${owner})`,
    paths: [`${path}.${each.name}`],
    key: each.name,
    exportedAs,
  });
  const statics = info.statics
    .filter((each) => !each.isHidden && !each.isGetter)
    .map((each) => method(each, expression));
  const usage = usageOf(info, project.entry);
  if (!usage.isStructure)
    return [...usage.methods.map((each) => method(each, `new ${expression}()`)), ...statics];
  const nodes = [info.node, ...info.methods.map(({ node }) => node)];
  return [{ ...plain, subject: signatures.structureOf(name, info), file: info.file, nodes }, ...statics];
}

/** Methods added to arrays or strings, whose first argument is the value that they are called on. */
function builtInMethods(project: Project, signatures: Signatures): Candidate[] {
  const { entry: file } = project;
  return BUILT_IN_RECEIVERS.flatMap(([owner, shape]) =>
    file.assignedTo(`${owner}.prototype`).flatMap(([key, value]) => {
      const callable = project.callableOf(value);
      if (!callable) return [];
      const name = `${owner}.prototype.${key}`;
      const callee = `${name}.call.bind(${name})`;
      const parameters = [{ name: owner.toLowerCase(), shape }, ...signatures.parametersOf(callable)];
      const subject = { name, callee, parameters };
      return { subject, handle: callee, file, nodes: [callable.node], paths: [name], key, exportedAs: [] };
    }),
  );
}
