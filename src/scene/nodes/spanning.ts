// Which links make the tree, and which part of it is shown.
import { countUpTo } from '../../engine/trace/replay.ts';
import { isDirect, type Link } from './links.ts';
import { addTo, entriesIn, refOf, stateAt } from './stored.ts';
import type { Web } from './web.ts';

/** How one node hangs from another. */
export interface Tie {
  parent: number;
  child: number;
  link: Link;
}

export interface Forest {
  /** By the child. */
  ties: Map<number, Tie>;
  /** By the parent. */
  below: Map<number, Tie[]>;
}

const MOST_VERSIONS = 10;
const MOST_LEVELS = 7;

/** The step since which a link has held, or as far back as is worth looking. */
function ageOf({ moment: { trace, step } }: Web, link: Link): number {
  const { from } = trace.objects[link.holder];
  const holds = (at: number): boolean =>
    entriesIn(stateAt(trace, link.holder, at)).some(
      ([key, value]) => refOf(value) === (link.carrier ?? link.to) && (!isDirect(link) || key === link.key),
    );
  let version = countUpTo(from, step) - 1;
  for (const least = Math.max(0, version - MOST_VERSIONS); version > least && holds(from[version - 1]);)
    version--;
  return from[version];
}

/** Takes ties in order, except those that would give a node two parents or close a cycle. */
function accept(candidates: Tie[]): Map<number, Tie> {
  const ties = new Map<number, Tie>();
  const tops = new Map<number, number>();
  const topOf = (id: number): number => {
    let top = id;
    for (let above; (above = tops.get(top)) !== undefined;) top = above;
    if (top !== id) tops.set(id, top);
    return top;
  };
  for (const tie of candidates) {
    if (ties.has(tie.child) || topOf(tie.parent) === tie.child) continue;
    ties.set(tie.child, tie);
    tops.set(tie.child, topOf(tie.parent));
  }
  return ties;
}

/** Where links compete, the one in the tree that the program holds wins, and then the older. */
export function forestOf(web: Web, pointsUp: boolean): Forest {
  const candidates = web.nodes
    .flatMap((id) => web.linksFrom(id).filter(web.isMain))
    .map((link) => ({ link, parent: pointsUp ? link.to : link.from, child: pointsUp ? link.from : link.to }));
  let ties = accept(candidates);
  if (ties.size < candidates.length) {
    const attached = new Map([[web.held[0].id, 0]]);
    for (const [id] of attached)
      for (const { to } of attached.size <= web.nodes.length ? web.linksFrom(id).filter(web.isMain) : [])
        if (!attached.has(to)) attached.set(to, attached.size);
    const isGraph = web.family.shape === 'graph';
    const ranks = new Map(
      candidates.map((tie) => {
        const order = attached.get(tie.link.from);
        const rank = isGraph ? (order ?? 0) : ageOf(web, tie.link);
        return [tie, rank + (order === undefined ? 1e9 : 0) + tie.link.from / 1e7];
      }),
    );
    ties = accept(candidates.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)));
  }
  const below = new Map<number, Tie[]>();
  for (const tie of candidates) if (ties.get(tie.child) === tie) addTo(below, tie.parent, tie);
  return { ties, below };
}

/**
 * The way down to each node of the focus, and then whole levels from the top, while they fit. A binary tree takes
 * one of the `columns` for each node, and any other for each leaf.
 */
export function partOf(web: Web, { ties, below }: Forest, columns: number, isBinary: boolean): Set<number> {
  const levels = new Map<number, number>();
  const childrenOf = (id: number): number[] => below.get(id)?.map(({ child }) => child) ?? [];
  const lineOf = (id: number, most: number): number[] => {
    const line = [id];
    for (let tie; line.length < most && !levels.has(line[0]) && (tie = ties.get(line[0]));)
      line.unshift(tie.parent);
    return line;
  };
  // The mark that stands for children left out takes a column too.
  const used = (): number =>
    [...levels.keys()].reduce((sum, id) => {
      const hidden = childrenOf(id).filter((child) => !levels.has(child)).length;
      return sum + (isBinary ? 1 + hidden : Number(hidden > 0 || childrenOf(id).length === 0));
    }, 0);
  const place = (line: number[], most: number): boolean => {
    const fresh = line.filter((id) => !levels.has(id));
    const top = levels.get(line[0]) ?? 0;
    line.forEach((id, at) => levels.set(id, top + at));
    if (levels.size === fresh.length || used() <= most) return true;
    for (const id of fresh) levels.delete(id);
    return false;
  };

  const tops = web.nodes.filter((id) => !ties.has(id));
  const whole = new Map(tops.map((id) => [id, 0]));
  for (const [id, level] of whole) for (const child of childrenOf(id)) whole.set(child, level + 1);
  const wholeColumns = [...whole.keys()].filter((id) => isBinary || !below.has(id)).length;
  if (web.isWhole && wholeColumns <= columns && Math.max(...whole.values()) < MOST_LEVELS + 3)
    return new Set(web.nodes);

  for (const id of web.focus.slice(0, columns)) {
    const line = lineOf(id, MOST_LEVELS - 1);
    const fits = (levels.get(line[0]) ?? 0) + line.length <= MOST_LEVELS;
    // A node far above what is shown would start a second piece, which would look like a second tree.
    const isAbove =
      levels.size > 0 && !levels.has(line[0]) && [...levels.keys()].some((each) => topOf(each) === topOf(id));
    if (fits && !isAbove) place(line, columns);
  }
  for (const child of childrenOf(web.focus[0]).slice(0, 4)) place([web.focus[0], child], columns + 2);
  const shownTops = new Set([...levels.keys()].map(topOf));
  for (const top of tops.filter((id) => !shownTops.has(id)).slice(0, 3)) place([top], columns);
  for (let level = 0; level < MOST_LEVELS - 1; level++)
    for (const [id] of [...levels].filter(([, each]) => each === level))
      for (const child of childrenOf(id).slice(0, columns))
        if (!levels.has(child)) place([id, child], columns);
  return new Set(levels.keys());

  function topOf(id: number): number {
    let top = id;
    for (let tie; (tie = ties.get(top));) top = tie.parent;
    return top;
  }
}
