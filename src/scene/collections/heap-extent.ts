// How much of an array is the heap, where the array never shrinks along with it.
import { contentsOf, identity, isIndex, isSameStored } from '../../engine/trace/contents.ts';
import type { Snapshot, Trace } from '../../engine/trace/trace.ts';
import type { SiteVisit } from '../touches.ts';
import { isResized, type Life } from './habits.ts';

/** A swap reaches into the array this many times before its last write. */
const SWAP_REACH = 3;

const isWrite = ({ site }: SiteVisit): boolean => site.kind === 'write';
const itemsOf = ({ values }: Snapshot): string => values.map(identity).sort().join();

/** The steps at which the last cell, then the one before it, and so on, took the root's item for good. */
function exitsOf(trace: Trace, writes: SiteVisit[], size: number, root: number): number[] {
  const lastWrites = new Map(writes.map(({ key }, at) => [key, at]));
  const exits: number[] = [];
  for (let index = size - 1; index > root; index--) {
    const at = lastWrites.get(index);
    if (at === undefined || writes[at].step <= (exits.at(-1) ?? -1)) break;
    const { target, step } = writes[at];
    const item = contentsOf(trace, target, step)?.values[index];
    const isFromRoot = [writes[at - 1], writes[at + 1]].some(
      (other) =>
        other?.key === root &&
        isSameStored(contentsOf(trace, target, Math.min(step, other.step) - 1)?.values[root], item),
    );
    if (!isFromRoot) break;
    exits.push(step);
  }
  // One swap of the root with its own child is only sifting.
  return exits.length === 1 && size - 1 <= root + 2 ? [] : exits;
}

/** How often an item is copied from one cell to another. */
function countMoves(visits: SiteVisit[], fits: (from: number, to: number) => boolean): number {
  const isMove = (write: SiteVisit, at: number): boolean =>
    isWrite(write) &&
    visits
      .slice(Math.max(0, at - SWAP_REACH), at)
      .some(
        (read) =>
          !isWrite(read) &&
          fits(read.key as number, write.key as number) &&
          isSameStored(read.value, write.value),
      );
  return visits.filter(isMove).length;
}

/**
 * The steps at which the heap gives up its last cell, as in heapsort. There are none if it is always the whole
 * array. The answer is nothing if it is only a part, and the run does not show which.
 */
export function heapExits(trace: Trace, life: Life, all: SiteVisit[], root: number): number[] | undefined {
  const sizes = life.versions.map(({ contents }) => contents.size);
  if (life.usage.methods.has('pop') || sizes.some((size, at) => size < sizes[at - 1])) return [];
  const visits = all.filter(({ site, key }) => site.isKeyed && isIndex(key));
  const exits = exitsOf(trace, visits.filter(isWrite), life.fullest.contents.size, root);
  const removals = countMoves(visits, (from, to) => to === root && from > root + 2);
  if (removals > exits.length) return undefined;
  if (exits.length > 0 || isResized(life)) return exits;
  // Items that sift through a fixed array, and were not there from the start, leave spare cells behind them.
  const isSifted = countMoves(visits, (from, to) => from === ((to - 1 - root) >> 1) + root) > 0;
  return isSifted && itemsOf(life.versions[0].contents) !== itemsOf(life.fullest.contents) ? undefined : [];
}
