import { remembered } from '../../engine/collections.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { anatomyOf, type Anatomy } from './anatomy.ts';
import { findFamilies } from './families.ts';
import { sortIntoKinds, type Kind, type Kinds } from './kinds.ts';
import { isDirect, linksAt, type Link } from './links.ts';
import { faceOf, traitsOf, type Face, type Trait } from './traits.ts';

/** Nodes that link to each other, and so share a picture. */
export interface Family extends Anatomy, Face {
  index: number;
  /** Their class, if they have one. */
  name: string;
  members: number[];
}

const MOST_KEYED = 1500;
const censuses = new WeakMap<Trace, Census>();

/** What the whole run shows about a program's objects. It is judged from samples, so it never decides a link. */
export class Census {
  readonly #trace: Trace;
  readonly #kinds: Kinds;
  readonly #groups = new Map<Kind | undefined, Kind[]>();
  readonly #families = new Map<Kind[], Family>();
  readonly #traits = new Map<Kind, Trait[]>();
  readonly #entrances = new Map<Family, Map<number, Link>>();

  static of(trace: Trace): Census {
    return remembered(censuses, trace, () => new Census(trace));
  }

  private constructor(trace: Trace) {
    this.#trace = trace;
    this.#kinds = sortIntoKinds(trace);
    const groups = findFamilies(trace, this.#kinds);
    for (const group of groups) for (const kind of group) this.#groups.set(kind, group);
    groups.forEach((group, index) => {
      const members = group.length === 1 ? group[0].members : group.flatMap((kind) => kind.members);
      members.sort((a, b) => a - b);
      const anatomy = anatomyOf(trace, members, (id, step) =>
        this.linksAt(id, step).filter(({ to }) => this.#groupOf(to) === group),
      );
      const name = group.length === 1 && !group[0].isWalked ? group[0].name : '';
      this.#families.set(group, {
        ...anatomy,
        ...faceOf(traitsOf(trace, members), anatomy),
        index,
        name,
        members,
      });
    });
  }

  isNode = (id: number): boolean => this.#groupOf(id) !== undefined;

  familyOf(id: number): Family | undefined {
    const group = this.#groupOf(id);
    return group && this.#families.get(group);
  }

  get families(): Family[] {
    return [...this.#families.values()];
  }

  linksAt(id: number, step: number): Link[] {
    return linksAt(this.#trace, id, step, this.isNode);
  }

  /** The fields of an object's kind. A dictionary has none. */
  traitsOf(id: number): Trait[] {
    const kind = this.#kinds.byObject[id];
    if (!kind) return [];
    const traits = this.#traits.get(kind) ?? traitsOf(this.#trace, kind.members);
    this.#traits.set(kind, traits);
    return traits;
  }

  /** The keys that lead down to a node of a trie, unless it lies past the part that was surveyed. */
  pathTo(id: number, family: Family): string[] | undefined {
    const entrances = this.#entrances.get(family) ?? this.#findEntrances(family);
    const path: string[] = [];
    let top = id;
    for (let link; (link = entrances.get(top)) && path.length <= entrances.size; top = link.from)
      path.unshift(isDirect(link) ? link.field : (link.name ?? String(link.key)));
    const isTop = top === family.members[0] || this.linksAt(top, Infinity).length > 0;
    return isTop && id <= (family.members[MOST_KEYED] ?? id) ? path : undefined;
  }

  #findEntrances(family: Family): Map<number, Link> {
    const entrances = new Map<number, Link>();
    for (const id of family.members.slice(0, MOST_KEYED))
      for (const link of this.linksAt(id, Infinity))
        if (family.isOpen || family.main.includes(link.field)) entrances.set(link.to, link);
    this.#entrances.set(family, entrances);
    return entrances;
  }

  #groupOf(id: number): Kind[] | undefined {
    return id < 0 ? undefined : this.#groups.get(this.#kinds.byObject[id]);
  }
}
