import { textOf, type Tone } from '../../drawing/shapes.ts';
import { addTo } from '../../engine/collections.ts';
import { refOf, stateAt, valueIn } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Labels } from '../labels.ts';
import type { Census, Family } from './census.ts';
import type { Link } from './links.ts';
import type { Marks } from './marks.ts';

/** What every picture of one step is made from. */
export interface Moment {
  trace: Trace;
  census: Census;
  labels: Labels;
  marks: Marks;
  step: number;
  width: number;
}

/** An object that the program holds. It is named on the picture if it is a pointer. */
export interface Held {
  id: number;
  name: string;
  isPointer: boolean;
}

/** How a node looks in any form. */
export interface Appearance {
  key: string;
  text: string;
  note?: string;
  isDouble: boolean;
  tone?: Tone;
  pointers: string[];
}

const MOST_EXPLORED = 400;
const MOST_LINKS = 1500;
const MOST_WALKED = 10_000;
const LEAD = 12;
const LABEL_ROOM = 8;

export const nodeKey = (id: number): string => `node ${id}`;

/** The nodes of one family that the program can reach at one step, or the nearest few hundred of them. */
export class Web {
  readonly moment: Moment;
  readonly family: Family;
  /** The outermost frame's first. */
  readonly held: Held[];
  /** What must stay in view, the most wanted first. */
  readonly focus: number[];
  /** In the order in which they were found, from the focus out. */
  readonly nodes: number[] = [];
  isWhole = true;
  readonly #out = new Map<number, Link[]>();
  readonly #into = new Map<number, Link[]>();

  constructor(moment: Moment, family: Family, held: Held[]) {
    this.moment = moment;
    this.family = family;
    this.held = held;
    const pointed = held.filter(({ isPointer }) => isPointer).map(({ id }) => id);
    this.focus = [...new Set([...moment.marks.touched.filter(this.#isOwn), ...pointed.reverse()])];
    const others = held.map(({ id }) => id).reverse();
    if (this.focus.length === 0) this.focus.push(held[0].id);
    const found = new Set([...this.focus, ...this.#leadingUp(), ...others.slice(0, MOST_EXPLORED / 2)]);
    let count = 0;
    for (const id of found) {
      this.isWhole = this.nodes.length < MOST_EXPLORED && count < MOST_LINKS;
      if (!this.isWhole) break;
      this.nodes.push(id);
      for (const link of this.linksFrom(id)) {
        addTo(this.#into, link.to, link);
        found.add(link.to);
        count++;
      }
    }
    this.isWhole &&= others.every((id) => found.has(id));
  }

  /** To nodes of its own family. */
  linksFrom(id: number): Link[] {
    const links = this.#out.get(id) ?? this.#allFrom(id).filter(({ to }) => this.#isOwn(to));
    this.#out.set(id, links);
    return links;
  }

  linksInto(id: number): Link[] {
    return this.#into.get(id) ?? [];
  }

  /** To nodes that are in another picture. */
  foreignLinksFrom(id: number): Link[] {
    return this.moment.census.families.length > 1
      ? this.#allFrom(id).filter(({ to }) => !this.#isOwn(to))
      : [];
  }

  isMain = ({ field, to }: Link): boolean =>
    to !== this.family.sentinel && (this.family.isOpen || this.family.main.includes(field));

  /** The `most` nodes that are nearest to the focus, by links in either direction. */
  nearest(most: number): Set<number> {
    if (this.isWhole && this.nodes.length <= most) return new Set(this.nodes);
    const chosen = new Set<number>();
    const add = (id: number): unknown => chosen.size < most && chosen.add(id);
    this.focus.slice(0, Math.ceil(most / 3)).forEach(add);
    const spread = (): void => {
      for (const id of chosen) {
        if (chosen.size >= most) return;
        for (const { to } of this.linksFrom(id)) add(to);
        for (const { from } of this.linksInto(id)) add(from);
      }
    };
    spread();
    for (const id of this.nodes) if (!chosen.has(id) && add(id)) spread();
    return chosen;
  }

  appearanceOf(id: number): Appearance {
    const { trace, labels, marks, step } = this.moment;
    const { flag, notes } = this.family;
    const state = stateAt(trace, id, step);
    const isInside = notes.length === 1 && labels.standInOf(id, step) !== undefined;
    const texts = (isInside ? [] : notes).map((field) => {
      const value = valueIn(state, field) ?? null;
      if (value === null) return '–';
      return refOf(value) < 0 ? textOf(value, 6) : labels.ofStored(value, step, LABEL_ROOM);
    });
    return {
      key: nodeKey(id),
      text: labels.ownText(id, step, LABEL_ROOM),
      note: texts.every((text) => text === '–') ? undefined : texts.join(', '),
      isDouble: flag !== undefined && valueIn(state, flag) === true,
      tone: marks.ofNode(id),
      pointers: this.held.filter((each) => each.id === id && each.isPointer).map(({ name }) => name),
    };
  }

  /** In a list too long to explore, the nodes just before the focus, which only a walk from the front can find. */
  #leadingUp(): number[] {
    const { trace, step } = this.moment;
    const { shape, members, main } = this.family;
    if (shape !== 'list' || members.length < MOST_EXPLORED / 4) return [];
    const wanted = new Set(this.focus.slice(0, 8));
    const [walked, before]: number[][] = [[], []];
    for (let id = this.held[0].id; this.#isOwn(id) && wanted.size > 0 && walked.length < MOST_WALKED;) {
      if (wanted.delete(id)) before.push(...walked.slice(-LEAD));
      walked.push(id);
      id = refOf(valueIn(stateAt(trace, id, step), main[0]));
    }
    return before;
  }

  #isOwn = (id: number): boolean => this.moment.census.familyOf(id)?.index === this.family.index;

  #allFrom(id: number): Link[] {
    return this.moment.census.linksAt(id, this.moment.step);
  }
}
