import { drawCallTree, spaceFor, type CallRecord } from '../drawing/calls.ts';
import { describeShapes } from '../drawing/describe.ts';
import { remembered } from '../engine/collections.ts';
import type { Trace } from '../engine/trace/trace.ts';
import { CallLabels } from './call-tree-labels.ts';
import { findRecursions, type Recursions, type Visit } from './call-tree-recursion.ts';
import type { Labels } from './labels.ts';
import type { StepPicture } from './picture.ts';

/** One outermost call of a recursion. */
interface Recursion {
  labels: CallLabels;
  /** All of its calls in the order of calling, if there are few. */
  whole?: Visit[];
}

const MOST_SAMPLED = 120;
const MOST_DRAWN = 48;
const MOST_SIBLINGS = 8;
const MOST_LEVELS = 6;
/** A whole tree is worth a picture that is somewhat deeper, or has to shrink. */
const WHOLE_LEVELS = 9;
const WHOLE_STRETCH = 1.35;

/** The trees of a run's recursive calls. */
export class CallTrees {
  readonly #trace: Trace;
  readonly #labels: Labels;
  readonly #found: Recursions;
  readonly #recursions = new Map<Visit, Recursion>();

  constructor(trace: Trace, labels: Labels) {
    this.#trace = trace;
    this.#labels = labels;
    this.#found = findRecursions(trace);
  }

  /** The tree of the outermost recursion that is under way. */
  pictureAt(step: number, width: number): StepPicture | undefined {
    const path = this.#pathAt(step);
    if (!path) return undefined;
    const { labels, whole } = this.#recursionOf(path[0]);
    const hasBegun = ({ call }: Visit): boolean => this.#trace.calls[call].firstStep <= step;
    const spaceOf = (visit: Visit, at: number): number =>
      spaceFor({ label: labels.of(visit), ...labels.endOf(visit, at) });
    const current = path[path.length - 1];
    const isWhole =
      whole?.every(({ depth }) => depth < WHOLE_LEVELS) &&
      whole.reduce((sum, visit) => sum + (visit.children.length > 0 ? 0 : spaceOf(visit, Infinity)), 0) <=
        width * WHOLE_STRETCH;
    const shown =
      isWhole && whole ? whole : partAround(path, hasBegun, (visit) => spaceOf(visit, step), width);
    const recordsAt = (at: number, visits: Visit[]): CallRecord[] =>
      visits.map((visit) => ({
        id: visit.call,
        caller: visit === shown[0] ? -1 : (visit.parent as Visit).call,
        label: labels.of(visit),
        ...labels.endOf(visit, at),
      }));
    const calls = recordsAt(step, shown.filter(hasBegun));
    const plan = isWhole ? recordsAt(Infinity, shown) : withGaps(calls, shown, hasBegun);
    const shapes = drawCallTree(isWhole ? calls : plan, current.call, width, plan);
    const above = shown[0].depth;
    const title = `calls of ${labels.heading}${above > 0 ? `, ${above.toLocaleString('en-US')} more above` : ''}`;
    const plain = { form: 'tree', forms: ['tree'], isHidden: false, isPinned: false, spots: new Map() };
    const thrown = calls.filter(({ hasThrown }) => hasThrown).map(({ label }) => `. Call ${label} threw`);
    const description = describeShapes(title, shapes) + thrown.join('');
    return { key: 'calls', title, description, shapes, ...plain };
  }

  /** From the outermost call to the running one. A recursion that serves another is a part of that one's call. */
  #pathAt(step: number): Visit[] | undefined {
    const { visits, outer } = this.#found;
    let best: Visit[] | undefined;
    for (let visit = visits[this.#trace.steps.call[step]]; visit;) {
      const path = [visit];
      for (let above = visit.parent; above; above = above.parent) path.push(above);
      if (!best || path[path.length - 1].children.length > 0) best = path;
      visit = outer.get(path[path.length - 1]);
    }
    return best?.reverse();
  }

  #recursionOf(root: Visit): Recursion {
    const known = this.#recursions.get(root);
    if (known) return known;
    // Calls near the top show what differs between branches, and those down one branch what differs with depth.
    const sample = new Set([root]);
    for (const { children } of sample)
      for (const child of children.slice(0, Math.max(0, MOST_SAMPLED - sample.size))) sample.add(child);
    const whole = sample.size <= MOST_DRAWN ? [...sample].sort((a, b) => a.call - b.call) : undefined;
    for (let visit = root, left = MOST_DRAWN; visit && left > 0; visit = visit.children[0], left--)
      sample.add(visit);
    const recursion = { labels: new CallLabels(this.#trace, this.#labels, [...sample]), whole };
    this.#recursions.set(root, recursion);
    return recursion;
  }
}

/** The way down to the running call, and as many of the latest finished calls as fit, in the order of calling. */
function partAround(
  path: Visit[],
  hasBegun: (visit: Visit) => boolean,
  spaceOf: (visit: Visit) => number,
  width: number,
): Visit[] {
  // The top moves down a few levels at a time, so that the picture is mostly still.
  const top = Math.max(0, Math.ceil((path.length - MOST_LEVELS) / 3) * 3);
  const shown = new Set(path.slice(top));
  const gap = spaceFor({ label: '+99' });
  const spaces = new Map<Visit, number>();
  const spaceBelow = (visit: Visit): number => {
    const { latest, count } = begunUnder(visit, hasBegun);
    const children = latest.filter((child) => shown.has(child));
    const below = children.reduce((sum, child) => sum + spaceBelow(child), 0);
    const own = remembered(spaces, visit, () => spaceOf(visit));
    return Math.max(own, below + (children.length < count ? gap : 0));
  };
  const queue = path.slice(top).reverse();
  for (const visit of queue) {
    // A finished call leaves a level for the count beneath it.
    if (visit.depth - top >= MOST_LEVELS - (visit === path[visit.depth] ? 1 : 2)) continue;
    for (const child of begunUnder(visit, hasBegun).latest.reverse()) {
      if (shown.has(child) || shown.size >= MOST_DRAWN / 2) continue;
      shown.add(child);
      if (spaceBelow(path[top]) > width - 20) {
        shown.delete(child);
        break;
      }
      queue.push(child);
    }
  }
  return [...shown].sort((a, b) => a.call - b.call);
}

/** The latest calls that this one has made, and how many there are in all. */
function begunUnder(
  { children }: Visit,
  hasBegun: (visit: Visit) => boolean,
): { latest: Visit[]; count: number } {
  let count = 0;
  for (let end = children.length; count < end;) {
    const middle = (count + end) >>> 1;
    if (hasBegun(children[middle])) count = middle + 1;
    else end = middle;
  }
  return { latest: children.slice(Math.max(0, count - MOST_SIBLINGS), count), count };
}

/** Puts a count in the place of the calls that are left out. */
function withGaps(calls: CallRecord[], shown: Visit[], hasBegun: (visit: Visit) => boolean): CallRecord[] {
  const gaps = shown.flatMap((visit): CallRecord[] => {
    const missing = begunUnder(visit, hasBegun).count - shown.filter(({ parent }) => parent === visit).length;
    if (missing === 0) return [];
    const { call } = visit.children.find((child) => !shown.includes(child)) as Visit;
    return [{ id: call, caller: visit.call, label: `+${missing}`, isGap: true }];
  });
  return [...calls, ...gaps].sort((a, b) => a.id - b.id);
}
