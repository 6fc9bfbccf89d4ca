// What the way an array is used says that it is.
import { remembered } from '../../engine/collections.ts';
import { contentsOf, entriesIn, identity, isIndex, isNothing, valueIn } from '../../engine/trace/contents.ts';
import { fileAt } from '../../engine/trace/replay.ts';
import type { Script } from '../../engine/trace/script.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { termsOf } from '../meanings.ts';
import type { Site, Usage, SiteVisit } from '../touches.ts';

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
const DOUBLING = /^2 ?\* ?[\w$]+$|^[\w$]+ ?(\* ?2|<< ?1)$/;
const HALVING = /^(\([\w$]+ ?[-+] ?1\)|[\w$]+) ?(\/ ?2|>>>? ?1)$/;
/** The share of cases that makes a habit. */
const NEARLY_ALL = 0.9;

const keyedVisits = ({ visits }: Usage): SiteVisit[] => visits.filter(({ site }) => site.isKeyed);

export const isResized = ({ versions }: Life): boolean =>
  versions.some(({ contents }) => contents.size !== versions[0].contents.size);

/** Which ends it is changed at, if it is changed nowhere else. */
export function endsUsed(sites: Site[]): 'stack' | 'queue' | 'deque' | undefined {
  const methods = new Set(sites.map(({ name }) => name));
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
export function isRing(trace: Trace, life: Life): boolean {
  const isWrapped = (variable: string): boolean =>
    variable.startsWith('this.') ||
    scriptsOf(trace, life.usage).some(({ statements }) =>
      statements
        .flatMap(termsOf)
        .some(({ text }) => text.includes('%') && text.split(/[^\w$]+/).includes(variable)),
    );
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
  const at = (site: Site): SiteVisit[] => visits.filter((visit) => visit.site === site);
  const follows = (reader: Site, writer: Site): boolean => {
    const [reads, writes] = [at(reader), at(writer)];
    // A loop that sweeps the array again also starts over at 0, but it reads by the index that it writes by.
    const isOwnIndex = !reader.keyText
      .split(/[^\w.#$]+/)
      .includes(writer.indexer?.variable ?? writer.keyText);
    const isMeanwhile = reads.some(
      ({ step }) => step > writes[0].step && step < writes[writes.length - 1].step,
    );
    const isKept = writer.keyText.includes('%') || !writer.indexer || isWrapped(writer.indexer.variable);
    return isOwnIndex && reader.keyText !== writer.keyText && isMeanwhile && isKept;
  };
  return movers.some(
    (writer) =>
      writer.kind === 'write' &&
      keysAt(writer).lastIndexOf(0) > 0 &&
      movers.some((reader) => reader.kind === 'read' && follows(reader, writer)),
  );
}

const scriptsOf = (trace: Trace, { sites }: Usage): Script[] =>
  [...new Set(sites.map(({ step }) => fileAt(trace, step)))].map((file) => trace.scripts[file]);

/** Whether the code works out children by doubling, or moves items toward a parent that it finds by halving. */
function hasTreeArithmetic(trace: Trace, usage: Usage): boolean {
  const texts = scriptsOf(trace, usage).flatMap(({ statements }) =>
    statements.flatMap(termsOf).map(({ text }) => text),
  );
  if (texts.some((text) => DOUBLING.test(text))) return true;
  const read = new Set<Stored>();
  const overwrites = usage.visits.some(({ site, key }) =>
    site.kind === 'write' ? read.has(key) : !read.add(key),
  );
  return overwrites && texts.some((text) => HALVING.test(text));
}

/** The index of the root, if two places in the code keep reaching for a parent and its child. */
export function rootByAccess(trace: Trace, { usage }: Life): 0 | 1 | undefined {
  const visits = keyedVisits(usage).filter(({ key }) => isIndex(key));
  const pairs = new Map<Site, Map<Site, [number, number][]>>();
  visits.slice(1).forEach(({ site, key }, at) => {
    const [a, b] = [visits[at].key as number, key as number];
    const bySite = remembered(pairs, visits[at].site, () => new Map<Site, [number, number][]>());
    if (a !== b) remembered(bySite, site, () => []).push([Math.min(a, b), Math.max(a, b)]);
  });
  const lists = [...pairs.values()].flatMap((bySite) => [...bySite.values()]);
  const evidence = (root: number): number => {
    const isKin = ([parent, child]: [number, number]): boolean =>
      parent >= root && parent === ((child - 1 - root) >> 1) + root;
    const habits = lists
      .map((list) => list.filter(isKin))
      .filter((kin, at) => kin.length >= lists[at].length * NEARLY_ALL);
    // Neighbors are also reached one after the other by any loop, and the root by whatever takes the last item.
    const leaps = lists.flat().filter(([low, high]) => high - low > 1);
    const inner = leaps.filter(([low]) => low > root);
    const isUsual = inner.filter(isKin).length >= inner.length / 4;
    return isUsual && habits.flat().some(([low, high]) => high - low > 1)
      ? new Set(habits.flat().map(([, child]) => child)).size
      : 0;
  };
  const [fromZero, fromOne] = [visits.some(({ key }) => key === 0) ? evidence(0) : 0, evidence(1)];
  if (Math.max(fromZero, fromOne) < 2 || !hasTreeArithmetic(trace, usage)) return undefined;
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
  const tallies = new Map<Site, { hops: number; followed: SiteVisit[] }>();
  visits.forEach((visit, at) => {
    const { site, key, value } = visit;
    const isRead = site.kind === 'read' || site.name === 'get';
    if (!isRead || isNothing(value) || identity(key) === identity(value) || (isIndex(value) && value < 0))
      return;
    const tally = remembered(tallies, site, () => ({ hops: 0, followed: [] as SiteVisit[] }));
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
    // Chance must be ruled out: the very place that read the entry comes back for the next one.
    const climbs = followed.filter(({ site, step, value }) => {
      const next = visits.find((visit) => visit.site === site && visit.step > step);
      return site.indexer?.offset === 0 && next !== undefined && identity(next.key) === identity(value);
    });
    if (startsApart) return climbs.length > 0 && followed.length === hops;
    return climbs.length > 1 && climbs.length >= hops / 2 && leaps.length > 0;
  });
}
