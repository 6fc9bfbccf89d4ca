import { remembered, spread } from '../../engine/collections.ts';
import { contentsOf, entriesIn, isList, isNothing, refOf, stateAt } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import type { Homes } from '../homes.ts';
import type { Touches } from '../touches.ts';
import { graphVerdict, type Verdict } from './adjacency.ts';
import {
  endsUsed,
  isFollowed,
  isHeapOrdered,
  isResized,
  isRing,
  parentsIn,
  rootByAccess,
  type Life,
} from './habits.ts';
import { heapExits } from './heap-extent.ts';
import { hasLookalikes } from './lookalikes.ts';

export type Form =
  | 'array'
  | 'bars'
  | 'text'
  | 'stack'
  | 'queue'
  | 'deque'
  | 'ring'
  | 'heap'
  | 'binary tree'
  | 'forest'
  | 'table'
  | 'rows'
  | 'buckets'
  | 'graph'
  | 'map'
  | 'set'
  | 'boxes and arrows';

/** What a collection is, judged once from the whole run. */
export interface Profile extends Life {
  /** Every form that is true of it, the best first. */
  forms: Form[];
  /** The index of a heap's root. */
  root: number;
  /** The steps at which a heap gives up its last cell, while the array keeps it. */
  exits: number[];
  graph?: Verdict;
  /** Whether its text needs quotes, to be told from its other values. */
  isQuoted: boolean;
  /** Some of the objects that it ever holds, as they end up. */
  items: { id: number; contents: Snapshot }[];
}

const MOST_VERSIONS = 48;
/** Fewer versions of a large collection are looked at, so that the work stays about the same. */
const MOST_CELLS = 6000;
const MOST_ITEMS = 32;
const MOST_KIN = 8;
const MOST_IN_FOREST = 40;
const MOST_IN_RING = 16;
const MOST_COLUMNS = 7;

const when = (condition: unknown, ...forms: Form[]): Form[] => (condition ? forms : []);

/** Decides what each collection is from its contents and its use, and never from its name. */
export class Survey {
  readonly #trace: Trace;
  readonly #touches: Touches;
  readonly #homes: Homes;
  readonly #isNode: (id: number) => boolean;
  readonly #profiles = new Map<number, Profile | undefined>();

  constructor(trace: Trace, touches: Touches, homes: Homes, isNode: (id: number) => boolean) {
    this.#trace = trace;
    this.#touches = touches;
    this.#homes = homes;
    this.#isNode = isNode;
  }

  /** Nothing for a record, a node or anything else that is no collection. */
  profileOf(id: number): Profile | undefined {
    return remembered(this.#profiles, id, () => {
      const last = contentsOf(this.#trace, { ref: id });
      if (!last || (last.kind === 'object' && last.name) || this.#isNode(id)) return undefined;
      const life = this.#lifeOf(id, last);
      const graph = graphVerdict(this.#trace, this.#touches, id, life);
      if (last.kind === 'object' && !graph?.isSure && !isDictionary(life)) return undefined;
      const values = spread(life.versions, 6)
        .concat(life.fullest)
        .flatMap(({ contents }) => spread(entriesIn(contents), MOST_ITEMS).map(([, value]) => value));
      const items = spread([...new Set(values.filter(isObject).map(refOf))], MOST_ITEMS).flatMap((item) => {
        const contents = contentsOf(this.#trace, { ref: item });
        return contents ? [{ id: item, contents }] : [];
      });
      const root = last.kind === 'array' ? rootByAccess(this.#trace, life) : undefined;
      const exits = root === undefined ? [] : heapExits(this.#trace, life, this.#touches.visitsTo(id), root);
      const isForest = this.#isForest(life);
      const forms = [
        ...when(graph?.isSure, 'graph'),
        ...when(isForest && isFollowed(life), 'forest'),
        ...(last.kind === 'array' && exits ? this.#byUse(id, life, root, items.length > 0) : []),
        ...this.#byItems(life, values, items),
        ...when(last.kind === 'array', 'array'),
        ...when(last.kind === 'set', 'set'),
        ...when(last.kind === 'map' || last.kind === 'object', 'map'),
        ...when(!exits, 'binary tree'),
        ...when(graph, 'graph'),
        ...when(isForest, 'forest'),
        ...when(last.kind === 'array' && isHeapOrdered(this.#trace, life), 'heap'),
        ...when(last.kind === 'array' && values.length > 0 && values.every(Number.isFinite), 'bars'),
        ...when(items.length > 0, 'boxes and arrows'),
      ];
      const isQuoted = [life.versions, items].some((all) =>
        hasLookalikes(all.map(({ contents }) => contents)),
      );
      return {
        ...life,
        isQuoted,
        forms: [...new Set(forms)],
        root: root ?? 0,
        exits: exits ?? [],
        graph,
        items,
      };
    });
  }

  #lifeOf(id: number, last: Snapshot): Life {
    const history = this.#trace.objects[id];
    const sizes = history.versions.map((version) =>
      Array.isArray(version) ? (version[0] as number) : version.size,
    );
    const largest = sizes.reduce((best, size, at) => (size >= sizes[best] ? at : best), 0);
    const count = Math.max(3, Math.min(MOST_VERSIONS, Math.floor(MOST_CELLS / (sizes[largest] + 1))));
    const steps = [...new Set([...spread(history.from, count), history.from[largest]])].sort((a, b) => a - b);
    const versions = steps.map((step) => ({ contents: stateAt(this.#trace, id, step) ?? last, step }));
    return {
      versions,
      fullest: versions[steps.indexOf(history.from[largest])],
      usage: this.#touches.usageOf(id),
    };
  }

  #isForest({ versions, fullest }: Life): boolean {
    if (fullest.contents.kind === 'set' || fullest.contents.size > MOST_IN_FOREST) return false;
    let hasEdge = false;
    for (const { contents } of versions) {
      const parents = parentsIn(contents);
      if (!parents) return false;
      hasEdge ||= [...parents.values()].some((parent) => parent !== undefined);
    }
    return hasEdge;
  }

  #byUse(id: number, life: Life, root: number | undefined, holdsObjects: boolean): Form[] {
    if (root !== undefined) return [isResized(life) && life.usage.methods.size > 0 ? 'heap' : 'binary tree'];
    // One stack of many that a variable holds in turn may never get as far as a push.
    const isAtEnds = ['push', 'pop', 'shift'].some((method) => life.usage.methods.has(method));
    const kin = isAtEnds
      ? spread(this.#homes.familyOf(id), MOST_KIN).map((each) => this.#touches.usageOf(each))
      : [];
    const ends = endsUsed(life.usage.sites) ?? endsUsed([life.usage, ...kin].flatMap(({ sites }) => sites));
    if (ends) return [ends];
    if (life.fullest.contents.size <= MOST_IN_RING && isRing(this.#trace, life)) return ['ring'];
    // With no sifting to go by, it takes a class that keeps entries in heap order and looks only at the first.
    const { sites } = life.usage;
    const isOnlyPeeked = sites.every(
      ({ kind, keyText, targetText }) => kind === 'read' && keyText === '0' && targetText.includes('.'),
    );
    return when(sites.length > 0 && isOnlyPeeked && holdsObjects && isHeapOrdered(this.#trace, life), 'heap');
  }

  #byItems(life: Life, values: Stored[], items: Profile['items']): Form[] {
    const { kind } = life.fullest.contents;
    const isLetterGrid = values.every(
      (row) => typeof row === 'string' && row.length > 1 && row.length === String(values[0]).length,
    );
    if (kind === 'array' && isLetterGrid && values.some((row) => this.#touches.isRow(row as string)))
      return ['table'];
    if (kind === 'set' || items.length === 0 || !values.every((value) => isObject(value) || isNothing(value)))
      return [];
    const all = items.map(({ contents }) => contents);
    if (items.some(({ id }) => this.#isNode(id))) {
      const isChain = all.every((node) => node.kind === 'object' && node.values.filter(isObject).length <= 1);
      const hasSlots =
        kind === 'array' && !isResized(life) && life.versions[0].contents.values.every(isNothing);
      return when(
        isChain && hasSlots && all.every((node) => node.values.filter(isNothing).length <= 1),
        'buckets',
      );
    }
    if (all.every(isList)) {
      const isEven = kind === 'array' && all.every((row) => row.kind === 'array' && row.size === all[0].size);
      const isPushed = items.some(({ id }) => this.#touches.usageOf(id).methods.has('push'));
      const isIndexed = items.some(({ id }) =>
        this.#touches.usageOf(id).sites.some((site) => site.kind === 'write' && site.isKeyed),
      );
      const canBeTable = all.every((row) => row.kind === 'array');
      if (canBeTable && all[0].size > 0 && (isEven || (kind === 'array' && isIndexed && !isPushed)))
        return ['table', 'rows'];
      return ['rows', ...when(canBeTable, 'table')];
    }
    const fields = all[0].keys?.join();
    const areAlike = all.every((item) => item.kind === 'object' && item.keys?.join() === fields);
    if (areAlike && all[0].size > 0 && all[0].size <= MOST_COLUMNS) return ['table'];
    return when(
      all.every((item) => item.kind === 'map' || (item.kind === 'object' && !item.name)),
      'rows',
    );
  }
}

/** A plain object is a dictionary if the code works out its keys. */
function isDictionary({ usage }: Life): boolean {
  return usage.sites.some(
    ({ isKeyed, kind, keyText }) => isKeyed && kind !== 'call' && !/^(['"]).*\1$/.test(keyText),
  );
}
