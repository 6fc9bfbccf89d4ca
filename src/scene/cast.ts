// Chooses which of the things in view get a picture, and in what order.
import { spread } from '../engine/collections.ts';
import { contentsOf, refOf } from '../engine/trace/contents.ts';
import type { Stored } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';
import { chainAt } from './collections/rows.ts';
import type { Form, Profile } from './collections/survey.ts';
import type { Subject } from './collections/view.ts';
import type { Homes } from './homes.ts';
import type { Choice } from './picture.ts';
import type { Knowledge, NamedObject, Roots } from './roots.ts';

/** A collection or a text that gets a picture. */
export interface Member extends Subject {
  key: string;
  title: string;
  form: Form;
  forms: Form[];
  weight: number;
}

export interface Cast {
  members: Member[];
  /** For the pictures of nodes and objects. */
  others: NamedObject[];
  /** The names for each object that a collection shows among its items. */
  holders: Map<number, string[]>;
}

/** How much each form tends to be what a program is about. */
const WEIGHTS: Partial<Record<Form, number>> = {
  graph: 5,
  buckets: 4,
  forest: 2,
  heap: 2,
  'binary tree': 2,
  ring: 2,
  table: 1.5,
  rows: 0.5,
  text: 1,
};
export const WEIGHT_OF_NODES = 6;
export const WEIGHT_OF_CALLS = 1.5;
const MOST_OPENED = 48;
const LONGEST_TUPLE = 4;

/** The same for the whole of a family, so that a picture keeps its place. */
function weightOf({ trace, survey }: Knowledge, family: number[], own: Profile): number {
  const { forms, usage, versions, items } = survey.profileOf(family[0]) ?? own;
  const isOutput =
    usage.sites.length > 0 && usage.sites.every(({ name }) => name === 'push' || name === 'join');
  if (isOutput && forms[0] !== 'graph') return 0.5;
  const isIndexed = usage.sites.some(({ isKeyed }) => isKeyed);
  const isChanging = versions.length > 1 || items.some(({ id }) => trace.objects[id].from.length > 1);
  const kind = (WEIGHTS[forms[0]] ?? 0) * (isIndexed || isChanging || forms[0] === 'graph' ? 1 : 0);
  // Those made afresh for each call or turn stay in the order in which the code declares them.
  if (family.length > 1) return kind + (isIndexed || isChanging ? 1.6 : 0.6);
  return kind + Math.log10(1 + usage.count) * (isIndexed || isChanging ? 1 : 0.5) + Number(isChanging);
}

/** One of many small values, such as a pair taken from a queue. The list of variables shows it whole. */
function isThrowaway({ trace, touches }: Knowledge, family: number[]): boolean {
  if (family.length < 2) return false;
  const samples = spread(family, 6);
  const sizes = new Set(samples.map((id) => contentsOf(trace, { ref: id })?.size ?? 0));
  const isStill = (id: number): boolean =>
    trace.objects[id].from.length === 1 &&
    touches.usageOf(id).sites.every(({ indexer, isKeyed, kind }) => kind !== 'turn' && !(isKeyed && indexer));
  return sizes.size === 1 && Math.max(...sizes) <= LONGEST_TUPLE && samples.every(isStill);
}

/** The objects that a collection's picture shows: its keys and items, and theirs in turn. */
function shownBy({ trace, linked }: Knowledge, { value, form }: Member, step: number): number[] {
  const items = contentsOf(trace, value, step)?.values.filter(isObject) ?? [];
  const inside = (item: Stored): Stored[] => {
    if (form === 'buckets') return chainAt({ trace, step }, item).nodes;
    return linked.isNode(refOf(item))
      ? []
      : (contentsOf(trace, item, step)?.values.slice(0, MOST_OPENED).filter(isObject) ?? []);
  };
  return [...items, ...items.slice(0, MOST_OPENED).flatMap(inside)].map(refOf);
}

export function castOf(
  knowledge: Knowledge,
  homes: Homes,
  roots: Roots,
  choices: Record<string, Choice>,
  step: number,
): Cast {
  const { survey, linked } = knowledge;
  const isAtHome = ({ value, names, isCurrent }: Roots['subjects'][number]): boolean =>
    isCurrent && names.includes(homes.nameOf(refOf(value)) ?? '');
  const taken = new Set<string>();
  const candidates = roots.subjects
    .toSorted(
      (a, b) => Number(isAtHome(b)) - Number(isAtHome(a)) || Number(b.isCurrent) - Number(a.isCurrent),
    )
    .map((subject): Member => {
      const id = refOf(subject.value);
      const profile = id < 0 ? undefined : survey.profileOf(id);
      let key = profile ? homes.keyOf(id) : `text ${subject.names[0]}`;
      while (taken.has(key)) key += ` as ${subject.names[0]}`;
      taken.add(key);
      const forms = profile?.forms ?? ['text'];
      const whose = subject.isLater ? ' (later call)' : ' (earlier call)';
      return {
        ...subject,
        key,
        title: subject.names.slice(0, 3).join(' = ') + (subject.isCurrent ? '' : whose),
        form: forms.find((form) => form === choices[key]?.form) ?? forms[0],
        forms,
        weight:
          (profile ? weightOf(knowledge, homes.familyOf(id), profile) : 2.5) - (subject.isCurrent ? 0 : 1),
      };
    });

  const shown = new Map(
    candidates.map((member) => [
      member,
      choices[member.key]?.isHidden ? [] : shownBy(knowledge, member, step),
    ]),
  );
  const held = new Set([...shown].flatMap(([{ value }, ids]) => ids.filter((id) => id !== refOf(value))));
  const inBuckets = new Set([...shown].flatMap(([{ form }, ids]) => (form === 'buckets' ? ids : [])));
  const holders = new Map<number, string[]>();
  const hold = (id: number, names: string[]): void =>
    void holders.set(id, [...(holders.get(id) ?? []), ...names]);
  const isMinor = (id: number): boolean => isThrowaway(knowledge, homes.familyOf(id));
  const hasCompany =
    candidates.some(({ value }) => !isMinor(refOf(value))) ||
    roots.objects.some(({ id }) => linked.isNode(id));

  const members = candidates.filter((member) => {
    const id = refOf(member.value);
    if (id < 0) return true;
    if (held.has(id) && !member.title.endsWith(')')) hold(id, member.names);
    const isPassing = held.has(id) && homes.familyOf(id).length > 1 && !member.owner;
    return choices[member.key]?.isPinned || !(isPassing || (hasCompany && isMinor(id)));
  });
  const others = roots.objects.filter(({ id, name, isCurrent }) => {
    const isDrawn = linked.isNode(id) ? inBuckets.has(id) : held.has(id);
    if (isDrawn && isCurrent) hold(id, [name]);
    if (linked.isNode(id)) return !isDrawn && !(name === 'this' && inBuckets.size > 0);
    return !isDrawn && !(hasCompany && isMinor(id));
  });
  const nodes = members.flatMap((member) =>
    member.form === 'buckets' ? [] : (shown.get(member) ?? []).slice(0, 4 * MOST_OPENED),
  );
  const kept = [...new Set(nodes)].filter((id) => linked.isNode(id)).slice(0, MOST_OPENED);
  return { members, others: [...others, ...kept.map((id) => ({ id, name: '', isCurrent: false }))], holders };
}
