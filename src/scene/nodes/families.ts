import { sampleOf } from '../../engine/collections.ts';
import {
  birthOf,
  entriesIn,
  isBornEmpty,
  isCollection,
  refOf,
  sampleStates,
  stateAt,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Trace } from '../../engine/trace/trace.ts';
import type { Kind, Kinds } from './kinds.ts';

const MOST_KINDS = 150;
const MOST_MEMBERS = 60;
const MOST_STATES = 6;
const MOST_ITEMS = 60;

/** How a field leads to an object: by itself, as an item of a collection, or through an item such as an edge. */
type Way = 'direct' | 'item' | 'carried';

/** For one field of one kind, an example of each kind that it ever led to. */
type Reach = Record<Way, Map<Kind, number>>;

/** Whether a field's object is only there to hold other objects. */
export function isHolder(trace: Trace, id: number, state: Snapshot | undefined): boolean {
  if (isCollection(state) || isBornEmpty(trace, id)) return true;
  return state?.kind === 'object' && !state.name && state.values.every((value) => typeof value === 'object');
}

const refsIn = (state: Snapshot | undefined): number[] =>
  (state?.values.slice(0, MOST_ITEMS) ?? []).map(refOf).filter((id) => id >= 0);

function reachOf(trace: Trace, kind: Kind, { byObject }: Kinds): Map<string, Reach> {
  const fields = new Map<string, Reach>();
  const opened = new Set<number>();
  for (const id of sampleOf(kind.members, MOST_MEMBERS)) {
    const entries = sampleStates(trace, id, MOST_STATES).flatMap((state) => entriesIn(state, MOST_ITEMS));
    for (const [field, value] of entries) {
      const held = refOf(value);
      if (held < 0) continue;
      const reach = fields.get(String(field)) ?? { direct: new Map(), item: new Map(), carried: new Map() };
      fields.set(String(field), reach);
      const note = (way: Way, target: number): void => {
        const found = byObject[target];
        if (found && (way === 'direct' || target !== id)) reach[way].set(found, target);
      };
      note('direct', held);
      if (opened.has(held) || !isHolder(trace, held, birthOf(trace, held))) continue;
      opened.add(held);
      for (const item of new Set(sampleStates(trace, held, 3).flatMap(refsIn))) {
        note('item', item);
        if (byObject[held] || byObject[item] === kind) continue;
        for (const carried of refsIn(stateAt(trace, item, Infinity))) note('carried', carried);
      }
    }
  }
  return fields;
}

/** Whether `other` goes on where `owner` leaves off: it has the same link, or is `owner` without its links. */
function continues(trace: Trace, owner: Kind, field: string, other: number): boolean {
  const [mine, theirs] = [owner.members[0], other].map((id) => stateAt(trace, id, Infinity));
  const keys = theirs?.keys ?? [];
  if (keys.includes(field)) return typeof (theirs?.values[keys.indexOf(field)] ?? null) === 'object';
  const data = mine?.keys?.filter((_, at) => typeof mine.values[at] !== 'object') ?? [];
  return !owner.name && !theirs?.name && keys.length > 0 && keys.join() === data.join();
}

/**
 * The kinds that are nodes, in groups that link to each other. A kind is one if a field of it ever leads to its
 * own kind. Whatever else that field holds, such as a leaf of another class, belongs with it.
 */
export function findFamilies(trace: Trace, kinds: Kinds): Kind[][] {
  const groups = new Map<Kind, Kind[]>();
  const join = (a: Kind, b: Kind): void => {
    const group = [...new Set([...(groups.get(a) ?? [a]), ...(groups.get(b) ?? [b])])];
    for (const kind of group) groups.set(kind, group);
  };
  const reaches = kinds.all
    .slice(0, MOST_KINDS)
    .map((kind) => ({ kind, fields: reachOf(trace, kind, kinds) }));
  for (const { kind, fields } of reaches) {
    if (kind.isWalked) join(kind, kind);
    for (const [field, reach] of kind.isWalked ? [] : fields) {
      if (reach.carried.has(kind)) join(kind, kind);
      for (const held of [reach.direct, reach.item]) {
        if ([...held].some(([other, example]) => other === kind || continues(trace, kind, field, example)))
          for (const other of held.keys()) join(kind, other);
      }
    }
  }
  // A link that one member of a family has is a link in all of them, even where it only ever holds leaves.
  for (const { kind, fields } of reaches) {
    for (const { direct, item } of groups.has(kind) ? fields.values() : []) {
      const held = [...direct.keys(), ...item.keys()];
      if (!kind.isWalked && held.some((other) => groups.get(other) === groups.get(kind)))
        for (const other of direct.size > 0 && item.size > 0 ? [] : held) join(kind, other);
    }
  }
  return [...new Set(groups.values())];
}
