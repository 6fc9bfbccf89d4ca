import { birthOf, hasParts, referringIn, refOf, stateAt } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { isHolder } from './families.ts';

/** One reference from a node to a node. */
export interface Link {
  from: number;
  to: number;
  /** The node's own field. */
  field: string;
  /** The node itself, or the collection in that field, and the place in it. */
  holder: number;
  key: Stored;
  /** The edge object or pair in that place, if the node is inside one. */
  carrier?: number;
  weight?: Stored;
  /** What the place is called, if that says something: a trie's letter, or an index among gaps. */
  name?: string;
}

const ALPHABET = 26;

const hasGaps = (state: Snapshot | undefined): boolean =>
  state?.values.some((value) => refOf(value) < 0) ?? false;

/** How to name the places of a collection. Those of an array say something only if it has gaps, or began with some. */
function namerFor(state: Snapshot, birth: Snapshot | undefined): (key: Stored) => string | undefined {
  if (state.kind !== 'array') return (key) => (refOf(key) < 0 ? String(key) : undefined);
  if (!hasGaps(state) && !hasGaps(birth)) return () => undefined;
  return (key) => (birth?.size === ALPHABET ? String.fromCharCode(97 + Number(key)) : `[${String(key)}]`);
}

/** Every reference that a node holds to a node: in a field, in a collection, or in an edge in a collection. */
export function linksAt(trace: Trace, from: number, step: number, isNode: (id: number) => boolean): Link[] {
  const links: Link[] = [];
  for (const [ownKey, value] of referringIn(stateAt(trace, from, step))) {
    const holder = refOf(value);
    if (holder < 0) continue;
    const field = String(ownKey);
    if (isNode(holder)) {
      links.push({ from, to: holder, field, holder: from, key: ownKey });
      continue;
    }
    const state = stateAt(trace, holder, step);
    if (!state || !isHolder(trace, holder, state)) continue;
    const nameOf = namerFor(state, birthOf(trace, holder));
    for (const [key, item] of referringIn(state)) {
      const held = refOf(item);
      if (state.kind === 'map' && isNode(refOf(key)))
        links.push({ from, field, holder, key, to: refOf(key), weight: isNode(held) ? undefined : item });
      if (held < 0) continue;
      const name = nameOf(key);
      if (isNode(held)) links.push({ from, to: held, field, holder, key, name });
      else
        for (const { to, weight } of edgesIn(stateAt(trace, held, step), from, isNode))
          links.push({ from, to, field, holder, key, name, weight, carrier: held });
    }
  }
  return links;
}

function edgesIn(
  carrier: Snapshot | undefined,
  from: number,
  isNode: (id: number) => boolean,
): Pick<Link, 'to' | 'weight'>[] {
  if (!carrier || !hasParts(carrier)) return [];
  const ends = carrier.values.map(refOf).filter(isNode);
  // An edge that names both of its ends leads to the other one.
  if (ends.length > 1 && ends.includes(from)) ends.splice(ends.indexOf(from), 1);
  const data = carrier.values.filter((value) => typeof value === 'number' || typeof value === 'string');
  return ends.map((to) => ({ to, weight: data.length > 1 ? data.slice(0, 3).join('/') : data[0] }));
}

export const isDirect = ({ from, holder }: Link): boolean => from === holder;
