import { LIMITS } from '../engine/limits.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { classNameOf, fieldsOf, isObject } from '../engine/values/fields.ts';
import { drawArray } from './array.ts';
import { drawBuckets } from './buckets.ts';
import { drawEntries } from './entries.ts';
import { drawRing } from './ring.ts';
import { drawStack } from './stack.ts';
import { describeShapes } from './describe.ts';
import { graphOf, isAdjacencyList, neighborField } from './graph-data.ts';
import { drawGraph } from './graph.ts';
import { drawGrid } from './grid.ts';
import { drawHeap } from './heap.ts';
import { drawList, withNodesBehind } from './list.ts';
import { bucketEntries, hasField } from './nodes.ts';
import { drawObjects, shownPartsOf } from './objects.ts';
import { drawQueue } from './queue.ts';
import type { Drawing, Pointer, Shape, Sheet } from './shapes.ts';
import { branchesOf, drawForest } from './tree.ts';

export interface SceneContext extends Pick<Sheet, 'width' | 'idOf'> {
  fullSizeOf(value: object): number | undefined;
  /** The variables that the source uses to index the named array, by dimension. */
  indexersOf(name: string): string[][];
  /** The values of every variable that the running line can see. */
  inScope: unknown[];
}

type Kind = 'list' | 'tree' | 'graph' | 'array' | 'grid' | 'buckets' | 'map' | 'set' | 'objects';

/** An object with every name it goes by, and the class that holds it, if any. */
interface Found {
  value: object;
  names: string[];
  owner?: object;
}

const MOST_DRAWINGS = 8;
const isPlain = (value: unknown): boolean => !isObject(value);
const lastPart = (name: string): string => name.replace(/^.*[.#]/, '');

const hintOf = ({ names, owner }: Found): string => `${names.join(' ')} ${owner ? classNameOf(owner) : ''}`;

function kindOf(item: Found): Kind {
  const { value, owner } = item;
  const hint = hintOf(item);
  if (
    hasField(value, 'left') &&
    hasField(value, 'right') &&
    fieldsOf(value).every(([name, each]) => !/left|right/.test(name) || typeof each !== 'number')
  )
    return 'tree';
  if (hasField(value, 'children')) return 'tree';
  if (hasField(value, 'next')) return 'list';
  if (value instanceof Set) return 'set';
  if (Array.isArray(value)) {
    if (/bucket/i.test(hint) && value.some(isObject)) return 'buckets';
    if (value.every(isPlain)) return 'array';
    if (!value.every(Array.isArray)) return value.length > 8 || owner ? 'array' : 'objects';
    if (/graph|adj|neighbo/i.test(hint) && !/matrix/i.test(hint) && isAdjacencyList(value)) return 'graph';
    // Rows that are one array are a bug which a grid would hide.
    if (new Set(value).size < value.length) return 'objects';
    return value.every((row) => row.every(isPlain)) ? 'grid' : 'buckets';
  }
  if (neighborField(value) && !fieldsOf(value).some(([, each]) => isAdjacencyList(each))) return 'graph';
  if (isAdjacencyList(value)) return 'graph';
  return value instanceof Map ? 'map' : 'objects';
}

/** Finds the objects to draw. A class that wraps a structure is looked into. */
function collect(scopes: Variables[]): Found[] {
  const found = new Map<object, Found>();
  const add = (name: string, value: unknown, owner?: object): void => {
    if (!isObject(value)) return;
    const known = found.get(value);
    if (known) return void (known.names.includes(name) || known.names.push(name));
    const item = { value, names: [name], owner };
    const parts = fieldsOf(value).filter(([, each]) => isObject(each));
    const wrapsStructure = parts.some(
      ([field, each]) => kindOf({ value: each as object, names: [field], owner: value }) !== 'objects',
    );
    if (
      classNameOf(value) &&
      kindOf(item) === 'objects' &&
      !Array.isArray(value) &&
      wrapsStructure &&
      name.split('.').length < 4
    ) {
      for (const [field, each] of parts) add(`${name}.${field}`, each, value);
    } else {
      found.set(value, item);
    }
  };
  for (const variables of scopes) {
    for (const [name, value] of Object.entries(variables)) add(name, value);
  }
  return [...found.values()];
}

/** Draws a program's data by its shape. `scopes` goes from the outermost call in. */
export function drawScene(scopes: Variables[], context: SceneContext): Drawing[] {
  const found = collect(scopes);
  const innermost = scopes.at(-1) ?? {};
  const sheetWith = (pointers: Pointer[]): Sheet => ({ ...context, marks: new Map(), pointers });
  const drawings: Drawing[] = [];
  const add = (key: string, title: string, shapes: Shape[]): void =>
    void drawings.push({ key, title, description: describeShapes(title, shapes), shapes });
  const ofKind = (kind: Kind): Found[] => found.filter((each) => kindOf(each) === kind);
  // In a recursion one name is in many calls; it points where the innermost has it.
  const latest = Object.assign({}, ...scopes) as Variables;
  const pointersTo = (items: Found[]): Pointer[] => {
    const all = items.flatMap(({ value, names }) =>
      names
        .filter((name) => name.includes('.') || latest[name] === value)
        .map((name) => ({ name: lastPart(name), target: value })),
    );
    return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
  };

  // What a drawn object holds is drawn there and named there, so that it does not look like two.
  const isHeldBy = (holders: Found[], item: Found): boolean =>
    holders.some((holder) => holder !== item && shownPartsOf(holder.value).includes(item.value));
  const objects = ofKind('objects');
  const outermost = objects.filter((item) => !isHeldBy(objects, item));
  const held = [...ofKind('array'), ...objects].filter((item) => isHeldBy(outermost, item));
  const others = objects.filter((item) => !held.includes(item));

  for (const item of found) {
    const { value, names } = item;
    if (held.includes(item) && names.every((name) => !context.indexersOf(name)[0]?.length)) continue;
    const isShadowed = names.every((name) => name in latest && latest[name] !== value);
    const title = `${names.join(' = ')}${isShadowed ? ' (earlier call)' : ''}`;
    const [kind, key] = [kindOf(item), String(context.idOf(value))];
    const size = context.fullSizeOf(value);
    if (kind === 'array')
      add(key, title, drawSequence(item, indexPointers(item, innermost, context, 0), context));
    if (kind === 'set')
      add(
        key,
        title,
        drawEntries(
          [...(value as Set<unknown>)].map((member) => [member]),
          sheetWith([]),
          size,
        ),
      );
    if (kind === 'map')
      add(key, title, drawEntries([...(value as Map<unknown, unknown>)], sheetWith([]), size));
    if (kind === 'buckets')
      add(
        key,
        title,
        drawBuckets(
          (value as unknown[]).map(bucketEntries),
          sheetWith(indexPointers(item, innermost, context, 0)),
        ),
      );
    if (kind === 'grid') {
      const pointers = [0, 1].map(
        (axis) => indexPointers(item, innermost, context, axis)[0] ?? { name: '', target: undefined },
      );
      add(key, title, drawGrid(value as unknown[][], sheetWith(pointers)));
    }
    if (kind === 'graph' && (!neighborField(value) || item === ofKind('graph')[0])) {
      const graph = graphOf(value);
      const pointers = Object.entries(innermost).filter(
        ([name, each]) =>
          graph.vertices.includes(each) &&
          (typeof each !== 'number' || /vertex|node|neighbor|current|start|^[uv]$/i.test(name)),
      );
      add(key, title, drawGraph(graph, sheetWith(pointers.map(([name, target]) => ({ name, target })))));
    }
  }
  for (const [name, text] of Object.entries(innermost)) {
    if (typeof text !== 'string' || !context.indexersOf(name)[0]?.length) continue;
    const pointers = integersAmong(context.indexersOf(name)[0], (indexer) => innermost[indexer]);
    add(
      `text ${name}`,
      name,
      drawArray(text.slice(0, LIMITS.traceItems).split(''), sheetWith(pointers), { length: text.length }),
    );
  }
  const [lists, trees] = [ofKind('list'), ofKind('tree')];
  if (lists.length > 0)
    add(
      'lists',
      'linked nodes',
      drawList(withNodesBehind(lists.map(({ value }) => value)), sheetWith(pointersTo(lists))),
    );
  if (trees.length > 0) add('trees', 'tree', drawTrees(trees, sheetWith(pointersTo(trees))));
  if (others.length > 0) {
    const variables = others.flatMap(({ value, names }) =>
      names.map((name): [string, unknown] => [name, value]),
    );
    add('objects', 'objects', drawObjects([...new Map(variables)].slice(0, 10), sheetWith(pointersTo(held))));
  }
  return drawings.slice(-MOST_DRAWINGS);
}

function drawTrees(trees: Found[], sheet: Sheet): Shape[] {
  const reach = (root: object): number => {
    const nodes = new Set<object>();
    branchesOf(root, sheet, nodes);
    return nodes.size;
  };
  // Largest first, so that a subtree is drawn as part of its tree.
  const roots = trees
    .slice(0, 12)
    .map(({ value }) => value)
    .sort((a, b) => reach(b) - reach(a));
  const seen = new Set<object>();
  return drawForest(
    roots.map((root) => branchesOf(root, sheet, seen)),
    sheet.width,
  );
}

function indexPointers(
  { value, names, owner }: Found,
  variables: Variables,
  context: SceneContext,
  axis: number,
): Pointer[] {
  const own = new Map(owner ? fieldsOf(owner).map(([name, each]) => [lastPart(name), each]) : []);
  const isInView = owner !== undefined || context.inScope.includes(value);
  const indexers = new Set(
    isInView ? names.flatMap((name) => context.indexersOf(lastPart(name))[axis] ?? []) : [],
  );
  if (axis === 0)
    for (const name of own.keys()) if (/^(head|tail|front|back|top)$/.test(name)) indexers.add(name);
  return integersAmong([...indexers], (name) => variables[name] ?? own.get(name));
}

function integersAmong(names: string[], valueOf: (name: string) => unknown): Pointer[] {
  return names
    .map((name) => ({ name, target: valueOf(name) }))
    .filter(({ target }) => Number.isInteger(target));
}

/** Only its name tells a stack, a queue or a heap from any other array. */
function drawSequence(item: Found, pointers: Pointer[], context: SceneContext): Shape[] {
  const items = item.value as unknown[];
  const hint = hintOf(item);
  const sheet = { ...context, marks: new Map(), pointers };
  if (/heap|priority/i.test(hint)) return drawHeap(items, sheet);
  if (/ring(?![a-z])|circular/i.test(hint.replace(/string/gi, '')) && items.length > 2 && items.length <= 16)
    return drawRing(items, sheet);
  if (/stack(?!s)/i.test(hint) && pointers.length === 0) return drawStack(items, sheet);
  if (/queue/i.test(hint) && pointers.length === 0) return drawQueue(items, sheet);
  const length = context.fullSizeOf(items) ?? items.length;
  return drawArray(items, sheet, { length, bars: items.length > 48 && length === items.length });
}
