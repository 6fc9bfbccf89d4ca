// What the way an array is used says that it is.
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { contentsOf, entriesIn, identity, isIndex, isNothing, remembered, valueIn } from '../contents.ts';
import type { Site, Usage, Visit } from '../touches.ts';

/** A collection over the whole run. */
export interface Life {
  /** All its versions, or some from every part of a long run. */
  versions: { contents: Snapshot; step: number }[];
  /** The last of the largest. */
  fullest: { contents: Snapshot; step: number };
  usage: Usage;
}

const REARRANGING = ['sort', 'reverse', 'splice', 'fill', 'copyWithin'];
const AT_THE_END = /\.length\s*-\s*1$|^-1$/;
/** The share of cases that makes a habit. */
const NEARLY_ALL = 0.9;

const keyedVisits = ({ visits }: Usage): Visit[] => visits.filter(({ site }) => site.isKeyed);

export const isResized = ({ versions }: Life): boolean =>
  versions.some(({ contents }) => contents.size !== versions[0].contents.size);

/** Which ends it is changed at, if it is changed nowhere else. */
export function endsUsed({ usage: { methods, sites } }: Life): 'stack' | 'queue' | 'deque' | undefined {
  if (REARRANGING.some((method) => methods.has(method))) return undefined;
  const inside = sites.filter(({ isKeyed, keyText }) => isKeyed && !AT_THE_END.test(keyText));
  if (!methods.has('shift') && !methods.has('unshift'))
    return methods.has('pop') && methods.has('push') && inside.length === 0 ? 'stack' : undefined;
  if (inside.some(({ kind, keyText }) => kind === 'write' && keyText !== '0')) return undefined;
  if (methods.has('pop')) return 'deque';
  if (!methods.has('shift')) return undefined;
  return methods.has('unshift') ? 'deque' : 'queue';
}

/** Whether one index writes its way around and around a fixed array, while another follows and reads. */
export function isRing(life: Life): boolean {
  const { size } = life.fullest.contents;
  if (size < 3 || isResized(life)) return false;
  const visits = keyedVisits(life.usage);
  const keysAt = (site: Site): number[] =>
    visits.flatMap((visit) => (visit.site === site ? [visit.key as number] : []));
  const goesAround = (site: Site): boolean =>
    keysAt(site).every((key, at, keys) => at === 0 || key === (keys[at - 1] + 1) % size);
  const movers = life.usage.sites.filter(
    (site) => site.isKeyed && keysAt(site).length > 1 && goesAround(site),
  );
  return movers.some((writer) => {
    if (writer.kind !== 'write' || keysAt(writer).lastIndexOf(0) < 1) return false;
    const writes = visits.filter(({ site }) => site === writer);
    // A loop that sweeps the array again also starts over at 0, but reads at a fixed distance from where it writes.
    const variable = writer.indexer?.variable;
    const isKept = variable?.startsWith('this.') || writer.keyText.includes('%');
    return movers.some((reader) => {
      if (reader.kind !== 'read' || reader.keyText === writer.keyText) return false;
      if (variable && reader.keyText.split(/[^\w.#$]+/).includes(variable)) return false;
      const reads = visits.filter(({ site }) => site === reader);
      const takesWhatWasPut = reads.every(({ value }, at) => identity(value) === identity(writes[at]?.value));
      return (
        isKept ||
        (takesWhatWasPut &&
          reads[0].step < writes[size - 1]?.step + 2 * size &&
          reads.some(
            ({ step }) => step > writes[0].step && step < writes[Math.min(size, writes.length) - 1].step,
          ))
      );
    });
  });
}

/** The index of the root, if two places in the code keep reaching for a parent and its child. */
export function rootByAccess({ usage }: Life): 0 | 1 | undefined {
  const visits = keyedVisits(usage).filter(({ key }) => isIndex(key));
  const pairs = new Map<Site, Map<Site, [number, number][]>>();
  visits.slice(1).forEach(({ site, key }, at) => {
    const [a, b] = [visits[at].key as number, key as number];
    const bySite = remembered(pairs, visits[at].site, () => new Map<Site, [number, number][]>());
    if (a !== b) remembered(bySite, site, () => []).push([Math.min(a, b), Math.max(a, b)]);
  });
  const lists = [...pairs.values()].flatMap((bySite) => [...bySite.values()]);
  const evidence = (root: number): number =>
    Math.max(
      0,
      ...lists.map((list) => {
        const kin = list.filter(
          ([parent, child]) => parent >= root && parent === ((child - 1 - root) >> 1) + root,
        );
        const isHabit =
          kin.length >= list.length * NEARLY_ALL && kin.some(([parent, child]) => child - parent > 1);
        return isHabit ? new Set(kin.map(([, child]) => child)).size : 0;
      }),
    );
  const [fromZero, fromOne] = [evidence(0), evidence(1)];
  // Two pairs could be chance, unless the array also grows and shrinks as a heap does.
  const enough = usage.methods.has('push') && usage.sites.some(({ kind }) => kind === 'write') ? 2 : 3;
  if (Math.max(fromZero, fromOne) < enough) return undefined;
  return fromZero >= fromOne ? 0 : 1;
}

/** Whether every version is in heap order, by its items or by one slot or field of them. */
export function isHeapOrdered(trace: Trace, { versions, fullest }: Life): boolean {
  if (fullest.contents.size < 3 || fullest.contents.size > 64) return false;
  const first = contentsOf(trace, fullest.contents.values[0], fullest.step);
  const slots = first
    ? entriesIn(first)
        .slice(0, 6)
        .map(([key]) => key)
    : [undefined];
  const rankOf = (item: Stored, slot: Stored, step: number): Stored => {
    const parts = contentsOf(trace, item, step);
    return parts ? valueIn(parts, slot) : item;
  };
  return slots.some((slot) =>
    [1, -1].some((sign) =>
      versions.every(({ contents, step }) => {
        const ranks = contents.values.map((item) => rankOf(item, slot, step));
        if (contents === fullest.contents && new Set(ranks).size < 2) return false;
        return ranks.every(
          (rank, at) =>
            typeof rank === 'number' && (at === 0 || sign * rank >= sign * (ranks[(at - 1) >> 1] as number)),
        );
      }),
    ),
  );
}

/** Each key's parent, or nothing for a root. The answer is nothing if the entries make no forest. */
export function parentsIn(contents: Snapshot): Map<string, string | undefined> | undefined {
  const name = (key: Stored): string =>
    identity(contents.kind === 'object' && isIndex(key) ? String(key) : key);
  const entries = entriesIn(contents);
  const keys = new Set(entries.map(([key]) => name(key)));
  const parents = new Map<string, string | undefined>();
  for (const [key, value] of entries) {
    const isRoot =
      isNothing(value) ||
      name(value) === name(key) ||
      (isIndex(value) && value < 0 && !keys.has(name(value)));
    if (!isRoot && !keys.has(name(value))) return undefined;
    parents.set(name(key), isRoot ? undefined : name(value));
  }
  for (const start of parents.keys()) {
    let hops = 0;
    for (let at = parents.get(start); at !== undefined; at = parents.get(at))
      if (++hops > parents.size) return undefined;
  }
  return parents;
}

/** Whether some place in the code reads entries only to use them as the next key. */
export function isFollowed({ usage, versions }: Life): boolean {
  const visits = keyedVisits(usage);
  const tallies = new Map<Site, { hops: number; followed: Visit[] }>();
  visits.forEach((visit, at) => {
    const { site, key, value } = visit;
    const isRead = site.kind === 'read' || site.name === 'get';
    if (!isRead || isNothing(value) || identity(key) === identity(value) || (isIndex(value) && value < 0))
      return;
    const tally = remembered(tallies, site, () => ({ hops: 0, followed: [] as Visit[] }));
    tally.hops++;
    if (visits.slice(at + 1, at + 4).some((next) => identity(next.key) === identity(value)))
      tally.followed.push(visit);
  });
  const startsApart = versions.some(
    ({ contents }) =>
      contents.size > 2 && entriesIn(contents).every(([key, value]) => identity(key) === identity(value)),
  );
  return [...tallies.values()].some(({ hops, followed }) => {
    if (followed.length < hops * NEARLY_ALL) return false;
    // A plain sweep also comes to the cell next door.
    const leaps = followed.filter(
      ({ key, value }) => !isIndex(key) || !isIndex(value) || Math.abs(value - key) > 1,
    );
    const isOwnKey = followed.some(({ site }) => site.indexer?.offset === 0);
    return isOwnKey && (startsApart ? followed.length >= hops : leaps.length > 0 && followed.length > 1);
  });
}
