import { addTo, groupsOf } from '../../engine/collections.ts';
import { birthOf, refOf, stateAt } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Link } from './links.ts';

/** A link, and the steps for which it held. */
export interface Span extends Link {
  start: number;
  end: number;
}

export const MOST_MEMBERS = 100;
const MOST_MOMENTS = 24;
const MOST_LINKS = 3000;
/** Enough to tell whether a node is shared. */
const MOST_RIVALS = 40;
/** Links that are made within this many steps of each other belong to one change. */
const ONE_CHANGE = 6;

/** The links of a family's first members, each followed through its first changes and seen again at the end. */
export function spansOf(
  trace: Trace,
  members: number[],
  linksAt: (id: number, step: number) => Link[],
): Span[] {
  const spans: Span[] = [];
  const end = trace.steps.kind.length;
  const sample = members.slice(0, MOST_MEMBERS);
  let read = 0;
  for (const id of sample) {
    const holders = (stateAt(trace, id, Infinity)?.values ?? [])
      .map(refOf)
      .filter((held) => held >= 0 && !birthOf(trace, held)?.keys?.length && !sample.includes(held));
    const histories = [id, ...holders].map((each) => trace.objects[each].from);
    const changes = [...new Set(histories.flatMap((from) => from.slice(0, MOST_MOMENTS)))].sort(
      (a, b) => a - b,
    );
    const last = Math.max(...histories.map((from) => from[from.length - 1]));
    let open = new Map<string, Span>();
    let before = 0;
    for (const step of new Set([...changes.slice(0, MOST_MOMENTS), last])) {
      const now = new Map<string, Span>();
      for (const link of linksAt(id, step)) {
        const key = `${link.field} ${link.to}`;
        now.set(key, open.get(key) ?? now.get(key) ?? spans[spans.push({ ...link, start: step, end }) - 1]);
        read++;
      }
      // Past the changes that were followed, nothing is known of when a link ended.
      const isFollowed = step !== last || changes.length < MOST_MOMENTS;
      for (const [key, span] of open) if (!now.has(key)) span.end = isFollowed ? step : before + 1;
      [open, before] = [now, step];
    }
    if (read > MOST_LINKS) break;
  }
  return spans;
}

const lengthOf = ({ start, end }: Span): number => end - start;
const overlapOf = (a: Span, b: Span): number =>
  Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));

/** Links that overlap only while one replaces the other do not count as being there together. */
export const areTogether = (a: Span, b: Span): boolean =>
  2 * overlapOf(a, b) >= Math.min(lengthOf(a), lengthOf(b));

export const areMadeTogether = (a: Span, b: Span): boolean =>
  areTogether(a, b) && Math.abs(a.start - b.start) <= ONE_CHANGE;

export const shareOf = (spans: Span[], test: (span: Span) => boolean): number =>
  spans.filter(test).length / (spans.length || 1);

/** Answers questions about a family's links, by field. */
export class Evidence {
  readonly byField: Map<string, Span[]>;
  readonly #into: Map<number, Span[]>;
  readonly #between = new Map<string, Span[]>();
  /** Nodes past the last that was sampled cannot tell whether they answer a link. */
  readonly #horizon: number;

  constructor(spans: Span[], isComplete: boolean) {
    this.byField = groupsOf(spans, ({ field }) => field);
    this.#into = groupsOf(spans, ({ to }) => to);
    for (const span of spans) addTo(this.#between, `${span.from} ${span.to}`, span);
    this.#horizon = isComplete ? Infinity : (spans.at(-1)?.from ?? 0);
  }

  of(fields: string[]): Span[] {
    return fields.flatMap((field) => this.byField.get(field) ?? []);
  }

  /** The share of the links in `fields` that a link in `others` answers. */
  mirrored(fields: string[], others: string[], isPair = areTogether): number {
    const known = this.of(fields).filter(({ from, to }) => to <= this.#horizon && from !== to);
    return shareOf(known, (span) =>
      (this.#between.get(`${span.to} ${span.from}`) ?? []).some(
        (other) => others.includes(other.field) && isPair(span, other),
      ),
    );
  }

  /** The share of the links in `field` that are part of a circle of several nodes, when they begin or end. */
  circular(field: string): number {
    const spans = this.of([field]).filter(({ from, to }) => from !== to);
    const leaving = groupsOf(spans, ({ from }) => from);
    const closes = ({ from, to }: Span, step: number): boolean => {
      const walked = new Set([to]);
      for (const id of walked) {
        const next = leaving.get(id)?.find(({ start, end }) => start <= step && step < end);
        if (next) walked.add(next.to);
      }
      return walked.has(from);
    };
    return shareOf(spans, (span) => closes(span, span.start) || closes(span, span.end - 1));
  }

  /** The share of the time for which links in `fields` lead where a link in `others` leads too. */
  shared(fields: string[], others: string[]): number {
    let [shared, total] = [0, 0];
    for (const span of this.of(fields)) {
      const overlaps = this.#rivals(span, span.to, others).map((other) => overlapOf(span, other));
      shared += span.from === span.to ? lengthOf(span) : Math.max(0, ...overlaps);
      total += lengthOf(span);
    }
    return shared / (total || 1);
  }

  hasRoot(fields: string[]): boolean {
    return this.of(fields).some(
      (span) => !this.#rivals(span, span.from, fields).some((other) => areTogether(span, other)),
    );
  }

  #rivals(span: Span, target: number, fields: string[]): Span[] {
    const arriving = this.#into.get(target)?.slice(0, MOST_RIVALS) ?? [];
    return arriving.filter((other) => other !== span && fields.includes(other.field));
  }
}
