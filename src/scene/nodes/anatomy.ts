// What a family's links are for, judged by what they hold over the whole run.
import type { Trace } from '../../engine/trace/trace.ts';
import { isDirect, type Link } from './links.ts';
import { addTo, birthOf, fieldIn, refOf, stateAt } from './stored.ts';

export interface Anatomy {
  shape: 'list' | 'tree' | 'graph';
  /** The fields that give the shape. A binary tree's are left, then right. */
  main: string[];
  /** Set if there is one main field, and it holds one node. */
  isSingle: boolean;
  isBinary: boolean;
  /** The field that mirrors the main ones, such as a link to the parent. */
  back?: string;
  /** Set if the names of the fields are data, as in a trie of plain objects. Then every link is a main one. */
  isOpen: boolean;
  /** Set if children are found by a key. */
  isKeyed: boolean;
  /** Every field that was seen to hold a link. */
  fields: Set<string>;
}

/** A link, and the steps for which it held. */
interface Span extends Link {
  start: number;
  end: number;
}

const MOST_MEMBERS = 100;
const MOST_MOMENTS = 14;
const MOST_LINKS = 5000;

// Names only settle what contents leave open.
const LEFT = /^[#_]*(l|lo|lc|lt|.*left.*)$/i;
const RIGHT = /^[#_]*(r|hi|rc|rt|.*right.*)$/i;
const BACKWARD = /^[#_]*(p$|up$|pre|par|back|before|ant)/i;
const UPWARD = /parent|^[#_]*up$/i;

export const namesSides = ([left, right]: string[]): boolean => LEFT.test(left) && RIGHT.test(right);

function spansOf(trace: Trace, members: number[], linksAt: (id: number, step: number) => Link[]): Span[] {
  const spans: Span[] = [];
  let read = 0;
  for (const id of members.slice(0, MOST_MEMBERS)) {
    const holders = (stateAt(trace, id, Infinity)?.values ?? [])
      .map(refOf)
      .filter((held) => held >= 0 && !birthOf(trace, held)?.keys?.length && !members.includes(held));
    const changes = [id, ...holders].flatMap((each) => trace.objects[each].from.slice(0, MOST_MOMENTS));
    const moments = [...new Set(changes)].sort((a, b) => a - b).slice(0, MOST_MOMENTS);
    let open = new Map<string, Span>();
    for (const step of [...moments, trace.steps.kind.length - 1]) {
      const now = new Map<string, Span>();
      for (const link of linksAt(id, step)) {
        const key = `${link.field} ${link.to}`;
        const known = open.get(key) ?? now.get(key);
        now.set(key, known ?? spans[spans.push({ ...link, start: step, end: trace.steps.kind.length }) - 1]);
        read++;
      }
      for (const [key, span] of open) if (!now.has(key)) span.end = step;
      open = now;
    }
    if (read > MOST_LINKS) return spans;
  }
  return spans;
}

/** Links that overlap only while one replaces the other do not count as being there together. */
const areTogether = (a: Span, b: Span): boolean =>
  2 * (Math.min(a.end, b.end) - Math.max(a.start, b.start)) >= Math.min(a.end - a.start, b.end - b.start);

function shareOf(spans: Span[], test: (span: Span) => boolean, weigh = (_: Span): number => 1): number {
  const total = (some: Span[]): number => some.reduce((sum, span) => sum + weigh(span), 0);
  return total(spans.filter(test)) / (total(spans) || 1);
}

class Evidence {
  readonly byField = new Map<string, Span[]>();
  readonly #into = new Map<number, Span[]>();
  readonly #sources = new Set<number>();

  constructor(spans: Span[]) {
    for (const span of spans) {
      addTo(this.byField, span.field, span);
      addTo(this.#into, span.to, span);
      this.#sources.add(span.from);
    }
  }

  of(fields: string[]): Span[] {
    return fields.flatMap((field) => this.byField.get(field) ?? []);
  }

  /** The share of the links in `fields` that a link in `others` answers. Nodes past the sample cannot tell. */
  mirrored(fields: string[], others: string[]): number {
    const last = Math.max(...this.#sources);
    const known = this.of(fields).filter(({ to }) => to <= last || this.#sources.size < MOST_MEMBERS / 2);
    return shareOf(known, (span) =>
      this.#beside(span, span.from, others).some((other) => other.from === span.to),
    );
  }

  /** The share of the time for which links in `fields` lead where a link in `others` leads too. */
  shared(fields: string[], others: string[]): number {
    return shareOf(
      this.of(fields),
      (span) => span.from === span.to || this.#beside(span, span.to, others).length > 0,
      ({ start, end }) => end - start,
    );
  }

  hasRoot(fields: string[]): boolean {
    return this.of(fields).some((span) => this.#beside(span, span.from, fields).length === 0);
  }

  #beside(span: Span, target: number, fields: string[]): Span[] {
    return (this.#into.get(target) ?? []).filter(
      (other) => other !== span && fields.includes(other.field) && areTogether(span, other),
    );
  }
}

function findBack(evidence: Evidence, direct: string[], fields: string[]): string | undefined {
  const candidates = direct.flatMap((field) => {
    const others = fields.filter((other) => other !== field);
    const least = LEFT.test(field) || RIGHT.test(field) ? 0.95 : 0.6;
    const answered = others.filter((other) => evidence.mirrored([other], [field]) >= least);
    if (answered.length === 0 || evidence.mirrored([field], others) < least) return [];
    const toOlder = shareOf(evidence.of([field]), ({ from, to }) => to < from);
    const hint = BACKWARD.test(field) ? 2 : LEFT.test(field) ? 1.5 : toOlder;
    return [{ field, score: answered.length * 4 + hint }];
  });
  return candidates.sort((a, b) => b.score - a.score)[0]?.field;
}

/** The fields that together lead to each node only once. */
function spanningFields(evidence: Evidence, fields: string[], back: string | undefined): string[] {
  const mirrored = fields.filter((field) => back && evidence.mirrored([field], [back]) >= 0.5);
  if (mirrored.length > 0) return mirrored;
  const main: string[] = [];
  for (const field of fields) {
    const isSide = namesSides([main[0], field]) || namesSides([field, main[0]]);
    if (main.length === 0 || evidence.shared([field], main) < (isSide ? 0.9 : 0.4)) main.push(field);
  }
  return main;
}

export function anatomyOf(
  trace: Trace,
  members: number[],
  linksAt: (id: number, step: number) => Link[],
): Anatomy {
  const evidence = new Evidence(spansOf(trace, members, linksAt));
  const states = members.slice(0, MOST_MEMBERS).map((id) => stateAt(trace, id, Infinity));
  const declared = [
    ...new Set([...states.flatMap((state) => state?.keys ?? []), ...evidence.byField.keys()]),
  ];
  const fields = declared.filter((field) => evidence.byField.has(field));
  const direct = fields.filter((field) => evidence.of([field]).every(isDirect));
  const plain = { isSingle: false, isBinary: false, isOpen: false, isKeyed: false, fields: new Set(fields) };

  const isGained = ({ from, field }: Span): boolean => !birthOf(trace, from)?.keys?.includes(field);
  const areData =
    direct.length > 3 || (direct.every(({ length }) => length === 1) && !namesSides(direct.toSorted()));
  const isPlain = states.every((state) => !state?.name || state.kind === 'map');
  if (isPlain && direct.length > 0 && areData && evidence.of(direct).every(isGained))
    return { ...plain, shape: 'tree', main: fields, isOpen: true, isKeyed: true };

  const back = findBack(evidence, direct, fields);
  const forward = fields.filter((field) => field !== back);
  const many = forward.filter((field) => !direct.includes(field));
  if (many.length > 0) {
    const isTree = evidence.shared(many, many) < 0.25 && evidence.mirrored(many, many) < 0.3;
    if (!isTree || !evidence.hasRoot(many)) return { ...plain, shape: 'graph', main: many };
    const isKeyed = shareOf(evidence.of(many), ({ name }) => name !== undefined) > 0.5;
    return { ...plain, shape: 'tree', main: many, back, isKeyed };
  }

  const main = spanningFields(evidence, forward, back);
  const rest = forward.filter((field) => !main.includes(field));
  if (rest.length > 1 && evidence.mirrored(rest, rest) > 0.6)
    return { ...plain, shape: 'graph', main: fields };
  // A tree that only ever grew to one side has a second link that always held nothing.
  const unused = declared.filter((field) =>
    states.every((state) => (fieldIn(state, field) ?? null) === null),
  );
  const sides = [LEFT, RIGHT].map((side) => [...main, ...unused].find((field) => side.test(field)) ?? '');
  if (namesSides(sides) && main.every((field) => sides.includes(field)))
    return { ...plain, shape: 'tree', main: sides, back, isBinary: true };
  if (main.length > 1) return { ...plain, shape: 'tree', main, back, isBinary: main.length === 2 };
  const hasOwnLeaders = shareOf(evidence.of(main), ({ from, to }) => from === to) > 0.3;
  const isUpward =
    !back && (hasOwnLeaders || UPWARD.test(main[0] ?? '')) && evidence.shared(main, main) > 0.2;
  return { ...plain, shape: isUpward ? 'tree' : 'list', main, back, isSingle: true };
}
