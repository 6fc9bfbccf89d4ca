// Which links make the tree.
import { addTo } from '../../engine/collections.ts';
import { entriesIn, refOf, stateAt } from '../../engine/trace/contents.ts';
import { countUpTo } from '../../engine/trace/replay.ts';
import { isDirect, type Link } from './links.ts';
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
