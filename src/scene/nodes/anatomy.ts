// What a family's links are for, judged by what they hold over the whole run.
import { groupsOf } from '../../engine/collections.ts';
import { birthOf, refOf, stateAt, valueIn } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import {
  areMadeTogether,
  areTogether,
  Evidence,
  MOST_MEMBERS,
  shareOf,
  spansOf,
  type Span,
} from './evidence.ts';
import { isDirect, type Link } from './links.ts';

export interface Anatomy {
  shape: 'list' | 'tree' | 'graph';
  /** The fields that give the shape. A binary tree's are left, then right. */
  main: string[];
  /** Set if there is one main field, and it holds one node. */
  isSingle: boolean;
  isBinary: boolean;
  /** The field that mirrors the main ones, such as a link to the parent. */
  back?: string;
  /** The side of a binary tree to follow if it is drawn as a list. */
  chain?: string;
  /** The node of a binary tree that stands in for null. */
  sentinel?: number;
  /** Set if the names of the fields are data, as in a trie of plain objects. Then every link is a main one. */
  isOpen: boolean;
  /** Set if children are found by a key. */
  isKeyed: boolean;
  /** Every field that was seen to hold a link. */
  fields: Set<string>;
}

// Names only settle what contents leave open.
const LEFT = /^[#_]*(l|lo|lc|lt|.*left.*)$/i;
const RIGHT = /^[#_]*(r|hi|rc|rt|.*right.*)$/i;
const BACKWARD = /^[#_]*(p$|up$|pre|par|back|before|ant)/i;
const UPWARD = /parent|prev|from|^[#_]*up$/i;

export const namesSides = ([left, right]: string[]): boolean => LEFT.test(left) && RIGHT.test(right);

/** One node that stands in for null: early on, it was made for the links of every leaf to lead to. */
function findSentinel(spans: Span[], members: number[]): number | undefined {
  return members.slice(0, 2).find((id) => {
    const arriving = spans.filter(({ from, to }) => to === id && from !== id);
    const doubles = [...groupsOf(arriving, ({ from }) => from).values()].filter(([first, ...others]) =>
      others.some((other) => areTogether(first, other)),
    );
    const fields = new Set(
      spans.filter(({ from, to }) => from === id && to !== id).map(({ field }) => field),
    );
    return doubles.length > 1 && arriving.every(isDirect) && fields.size < 2;
  });
}

/** Two fields of which one is nearly always set along with its reverse, even if a bug leaves many links stale. */
function areOpposites(evidence: Evidence, fields: string[]): boolean {
  if (fields.length !== 2 || fields.some((field) => LEFT.test(field) || RIGHT.test(field))) return false;
  const shares = fields.map((field, at) => evidence.mirrored([field], [fields[1 - at]], areMadeTogether));
  return Math.max(...shares) >= 0.7;
}

function findBack(evidence: Evidence, direct: string[], fields: string[]): string | undefined {
  const isPair = direct.length === fields.length && areOpposites(evidence, fields);
  const candidates = direct.flatMap((field) => {
    const others = fields.filter((other) => other !== field);
    const least = isPair ? 0 : LEFT.test(field) || RIGHT.test(field) ? 0.95 : 0.6;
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
    if (main.length === 0 || isSide || evidence.shared([field], main) < 0.4) main.push(field);
  }
  return main;
}

export function anatomyOf(
  trace: Trace,
  members: number[],
  linksAt: (id: number, step: number) => Link[],
): Anatomy {
  const all = spansOf(trace, members, linksAt);
  const sentinel = findSentinel(all, members);
  const spans = all.filter(({ from, to }) => from !== sentinel && to !== sentinel);
  const evidence = new Evidence(spans, members.length < MOST_MEMBERS / 2);
  const states = members.slice(0, MOST_MEMBERS).map((id) => stateAt(trace, id, Infinity));
  const declared = [
    ...new Set([...states.flatMap((state) => state?.keys ?? []), ...evidence.byField.keys()]),
  ];
  const fields = declared.filter((field) => evidence.byField.has(field));
  const direct = fields.filter((field) => evidence.of([field]).every(isDirect));
  const plain = {
    isSingle: false,
    isBinary: false,
    isOpen: false,
    isKeyed: false,
    fields: new Set(all.map(({ field }) => field)),
  };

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
    states.every(
      (state) =>
        [-1, sentinel].includes(refOf(valueIn(state, field))) &&
        typeof (valueIn(state, field) ?? null) === 'object',
    ),
  );
  const sides = [LEFT, RIGHT].map((side) => [...main, ...unused].find((field) => side.test(field)) ?? '');
  const pair = namesSides(sides) && main.every((field) => sides.includes(field)) ? sides : main;
  if (pair.length === 2) {
    const [left, right] = pair.map((field) => states.filter((state) => refOf(valueIn(state, field)) >= 0));
    const chain = sentinel === undefined ? pair[Number(right.length >= left.length)] : undefined;
    return { ...plain, shape: 'tree', main: pair, back, sentinel, chain, isBinary: true };
  }
  if (main.length !== 1) return { ...plain, shape: 'tree', main, back };
  const hasOwnLeaders = shareOf(evidence.of(main), ({ from, to }) => from === to) > 0.3;
  const isUpward = !back && (hasOwnLeaders || UPWARD.test(main[0])) && evidence.shared(main, main) > 0.2;
  // The nodes of a circular list may start as their own leaders too, but a forest has no circles.
  const isForest = isUpward && evidence.circular(main[0]) < 0.3;
  return { ...plain, shape: isForest ? 'tree' : 'list', main, back, isSingle: true };
}
