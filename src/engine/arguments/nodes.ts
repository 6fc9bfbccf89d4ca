import { filled, onlyIf } from '../inputs/options.ts';
import { hasLink, partsOf, type Literal, type RecordShape, type Shape } from '../inputs/shape.ts';
import { LETTERS, wordAt } from '../inputs/texts.ts';
import { treeFamilies } from '../inputs/trees.ts';
import { preview } from '../values/preview.ts';
import { assemble, itemFor, mapOf, type Context, type Made } from './context.ts';

/** Types cannot say which way a link leads, nor that a field holds a fact about the subtree. */
const LEADS_BACK = /prev|parent|^back|^up$/i;
const LEADS_ANYWHERE = /random|arbit/i;
const HOLDS_CHILDREN = /child|kid|sub|branch|item|entries|nodes|report|repl/i;
const HEIGHT = /^height$/i;

type Node = Record<string, unknown>;

/** Nodes by number: which each links to, and the value that each holds. */
interface Skeleton {
  root: number;
  /** A missing link of a binary tree is −1. */
  children: number[][];
  ranks: number[];
}

function forwardLinksOf({ fields }: RecordShape): string[] {
  const links = Object.keys(fields).filter((name) => hasLink(fields[name]));
  const forward = links.filter((name) => !LEADS_BACK.test(name) && !LEADS_ANYWHERE.test(name));
  return forward.length > 0 ? forward : links.slice(0, 1);
}

export function linkedFormOf(shape: RecordShape): 'list' | 'binary tree' | 'tree' | 'graph of nodes' {
  const links = forwardLinksOf(shape);
  const many = links.find((name) => shape.fields[name].kind !== 'self');
  if (many) return HOLDS_CHILDREN.test(many) ? 'tree' : 'graph of nodes';
  return links.length > 1 ? 'binary tree' : 'list';
}

/** In a union such as an expression tree, the values that tell its inner nodes apart. */
function variantsOf({ fields, leaf }: RecordShape): Literal[] {
  const tag = Object.values(fields).find((field) => field.kind === 'oneOf');
  return leaf && tag ? tag.values : [];
}

function skeletonOf(shape: RecordShape, n: number, { families, literals }: Context): Skeleton {
  const form = linkedFormOf(shape);
  if (form === 'list') {
    const ranks = families.numbers(n);
    const end = shape.mayLoop
      ? families.oneOf({ 'linked back to its middle': () => n >> 1, '': () => n })
      : n;
    return {
      root: 0,
      ranks,
      children: ranks.map((_, index) => [index + 1 < ranks.length ? index + 1 : end]),
    };
  }
  if (form === 'binary tree') {
    // A tree that records its heights is one that keeps itself balanced.
    const balanced = Object.keys(shape.fields).some((name) => HEIGHT.test(name)) || shape.leaf !== undefined;
    const { root, left, right } = families.oneOf(treeFamilies(n, families.random, { balanced }));
    const numbers = literals
      .filter((each) => typeof each === 'number' && each !== 1)
      .slice(0, 2)
      .map(Number);
    const ranks = families.oneOf({
      'in search order': () => left.map((_, index) => index + 1),
      'with equal values': () => left.map(() => 1),
      ...Object.fromEntries(
        numbers.map((value) => [`with every value ${value}`, () => left.map(() => value)]),
      ),
      ...Object.fromEntries(
        variantsOf(shape).map((variant, rank) => [`all ${preview(variant)}`, () => left.map(() => rank)]),
      ),
    });
    return { root, ranks, children: left.map((child, index) => [child, right[index]]) };
  }
  const children = filled(n, (): number[] => []);
  const edges = families.edges(n, { tree: form === 'tree', connected: true });
  const isUndirected = form !== 'tree' && families.oneOf({ directed: () => false, undirected: () => true });
  for (const [from, to] of edges) {
    children[from].push(to);
    if (isUndirected) children[to].push(from);
  }
  return { root: 0, children, ranks: children.map((_, index) => index + 1) };
}

/** A list, a tree or a graph of node objects. */
export function makeLinked(shape: RecordShape, n: number, context: Context): Made {
  return linkUp(shape, skeletonOf(shape, n, context), context);
}

export function listOf(shape: RecordShape, ranks: number[], context: Context): unknown {
  return linkUp(shape, { root: 0, ranks, children: ranks.map((_, index) => [index + 1]) }, context).value;
}

function linkUp(shape: RecordShape, { root, children, ranks }: Skeleton, context: Context): Made {
  const links = forwardLinksOf(shape);
  const isLeaf = (index: number): boolean =>
    shape.leaf !== undefined && children[index].every((child) => !(child in ranks));
  const nodes = ranks.map((rank, index) => {
    const own = isLeaf(index) ? { ...shape, fields: shape.leaf ?? {} } : shape;
    return assemble(own, context, (part) =>
      hasLink(part) ? null : part.kind === 'boolean' ? false : itemFor(part, rank, context),
    ) as Node;
  });
  const order = new Set(root in ranks ? [root] : []);
  const others = Object.keys(shape.fields).filter(
    (name) => shape.fields[name].kind === 'self' && !links.includes(name),
  );
  for (const index of order) {
    const linked = children[index].map((child) => nodes[child] ?? null);
    for (const child of children[index]) if (child in ranks) order.add(child);
    if (isLeaf(index)) continue;
    links.forEach((name, place) => {
      const field = shape.fields[name];
      nodes[index][name] =
        field.kind === 'self'
          ? (linked[shape.leaf ? place % 2 : place] ?? null)
          : holding(field, linked, context);
    });
    for (const name of others) {
      if (LEADS_ANYWHERE.test(name)) nodes[index][name] = nodes.at(-1);
      else for (const child of linked) if (child) child[name] = nodes[index];
    }
  }
  const fromRoot = [...order].map((index) => nodes[index]);
  const height = Object.keys(shape.fields).find((name) => HEIGHT.test(name));
  for (const node of height ? fromRoot.toReversed() : []) {
    node[height as string] =
      1 + Math.max(...links.map((name) => Number((node[name] as Node | null)?.[height as string] ?? 0)));
  }
  const [key] = partsOf(shape).find(([, part]) => !hasLink(part)) ?? [];
  return { value: fromRoot[0] ?? null, nodes: fromRoot, items: fromRoot.map((node) => node[key as string]) };
}

function holding(field: Shape, linked: Node[], context: Context): unknown {
  if (field.kind === 'map')
    return mapOf(
      linked.map((node, at) => [LETTERS[at] ?? `${at}`, node]),
      field.isObject,
    );
  const entry = 'of' in field ? field.of : field;
  const entries = linked.map((node) =>
    entry.kind === 'self'
      ? node
      : assemble(entry, context, (part) => (part.kind === 'self' ? node : itemFor(part, 1, context))),
  );
  return field.kind === 'set' ? new Set(entries) : entries;
}

/** Arrays within arrays, with n items at the bottom. */
export function makeNested(
  { of, hasObjects }: Shape & { kind: 'nested' },
  n: number,
  context: Context,
): Made {
  const items = filled(n, (index) => itemFor(of, index + 1, context));
  const halved = (part: unknown[]): unknown[] =>
    part.length <= 2 ? part : [halved(part.slice(0, part.length >> 1)), halved(part.slice(part.length >> 1))];
  const value = context.families.oneOf<unknown>({
    'arrays nested in halves': () => halved(items),
    'many small arrays': () => items.map((item) => [item]),
    'each array inside the last': () => items.reduceRight<unknown[]>((inner, item) => [item, inner], []),
    ...onlyIf<unknown>(hasObjects, {
      'one object of many small ones': () =>
        Object.fromEntries(items.map((item, at) => [wordAt(at), { item }])),
      'each object inside the last': () => items.reduceRight<object>((inner, item) => ({ item, inner }), {}),
    }),
  });
  return { value, items };
}
