import type { Forest } from './spanning.ts';
import type { Web } from './web.ts';

const MOST_LEVELS = 7;
/** A whole tree is worth a picture that is somewhat deeper. */
const WHOLE_LEVELS = 10;
const MOST_PIECES = 4;

/** The part of a forest that is shown, as it grows. */
class Part {
  readonly levels = new Map<number, number>();
  readonly #forest: Forest;
  readonly #isBinary: boolean;

  constructor(forest: Forest, isBinary: boolean) {
    this.#forest = forest;
    this.#isBinary = isBinary;
  }

  /** A binary tree takes a column for each node, and any other for each leaf. A mark for what is left out is a leaf. */
  get columns(): number {
    const { ties, below } = this.#forest;
    const shownBelow = new Map<number | undefined, number>();
    for (const id of this.levels.keys()) {
      const parent = ties.get(id)?.parent;
      shownBelow.set(parent, (shownBelow.get(parent) ?? 0) + 1);
    }
    let count = 0;
    for (const id of this.levels.keys()) {
      const hidden = (below.get(id)?.length ?? 0) - (shownBelow.get(id) ?? 0);
      count += this.#isBinary ? 1 + hidden : Number(hidden > 0 || !below.has(id));
    }
    return count;
  }

  /** Adds a line of descent, if it is the first or it fits. */
  add(line: number[], columns: number): boolean {
    const fresh = line.filter((id) => !this.levels.has(id));
    const top = this.levels.get(line[0]) ?? 0;
    line.forEach((id, at) => this.levels.set(id, top + at));
    if (this.levels.size === fresh.length || this.columns <= columns) return true;
    for (const id of fresh) this.levels.delete(id);
    return false;
  }

  addChildren(id: number, columns: number, most = Infinity): void {
    const hidden = this.#forest.below.get(id)?.filter(({ child }) => !this.levels.has(child)) ?? [];
    for (const { child } of hidden.slice(0, most))
      if (!this.add([id, child], columns) && !this.#isBinary) return;
  }

  /** The way down to a node from what is shown, or else from at most `most` levels above. */
  lineTo(id: number, most: number): number[] {
    const line = [id];
    for (let tie; line.length < most && !this.levels.has(line[0]) && (tie = this.#forest.ties.get(line[0]));)
      line.unshift(tie.parent);
    return line;
  }
}

function topOf({ ties }: Forest, id: number): number {
  let top = id;
  for (let tie; (tie = ties.get(top));) top = tie.parent;
  return top;
}

function fitsWhole(web: Web, { ties, below }: Forest, columns: number, isBinary: boolean): boolean {
  if (!web.isWhole || web.nodes.filter((id) => isBinary || !below.has(id)).length > columns) return false;
  const levels = new Map(web.nodes.filter((id) => !ties.has(id)).map((id) => [id, 1]));
  for (const [id, level] of levels) for (const { child } of below.get(id) ?? []) levels.set(child, level + 1);
  return Math.max(...levels.values()) <= WHOLE_LEVELS;
}

/** The way down to each node of the focus, and then whole levels from the top, while they fit in `columns`. */
export function partOf(web: Web, forest: Forest, columns: number): Set<number> {
  const { isBinary } = web.family;
  if (fitsWhole(web, forest, columns, isBinary)) return new Set(web.nodes);
  const part = new Part(forest, isBinary);
  const { levels } = part;
  const tops = new Set<number>();
  for (const id of web.focus.slice(0, columns)) {
    const [line, top] = [part.lineTo(id, MOST_LEVELS - 1), topOf(forest, id)];
    // A far part of the same tree would look like a second tree.
    const isFar = tops.has(top) && !levels.has(line[0]);
    const isTooDeep = (levels.get(line[0]) ?? 0) + line.length > MOST_LEVELS;
    if (!isFar && !isTooDeep && part.add(line, columns)) tops.add(top);
  }
  part.addChildren(web.focus[0], columns + 2, 4);
  // Until all is explored, a node with no known parent may only be a far part too.
  const pieces = web.isWhole ? web.nodes.filter((id) => !forest.ties.has(id) && !tops.has(id)) : [];
  for (const top of pieces.slice(0, MOST_PIECES)) part.add([top], columns);
  for (let level = 0; level < MOST_LEVELS - 1; level++)
    for (const [id, each] of [...levels]) if (each === level) part.addChildren(id, columns);
  return new Set(levels.keys());
}
