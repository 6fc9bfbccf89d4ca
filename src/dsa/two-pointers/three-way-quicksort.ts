import { partitionDutchFlag } from './dutch-flag.ts';

/** Picks the index of a pivot, from `from` to `to`. */
export type PivotPicker = (from: number, to: number) => number;

/**
 * Sorts `items` in place, setting aside every copy of each pivot. Pivots are
 * picked at random unless `pick` is given.
 *
 * @time O(n) best: there are only a few different values
 * @time O(n log n) average
 * @time O(n²) worst: all values differ, and each pivot is the largest
 * @space O(log n) average
 */
export function quicksortThreeWay(
  items: number[],
  pick: PivotPicker = pickAtRandom,
): void {
  sortThreeWay(items, 0, items.length - 1, pick);
}

function sortThreeWay(
  items: number[],
  from: number,
  to: number,
  pick: PivotPicker,
): void {
  while (from < to) {
    const pivot = items[pick(from, to)];
    const [first, last] = partitionDutchFlag(items, pivot, from, to);
    // Recursing on the shorter side only keeps the call stack shallow.
    if (first - from < to - last) {
      sortThreeWay(items, from, first - 1, pick);
      from = last + 1;
    } else {
      sortThreeWay(items, last + 1, to, pick);
      to = first - 1;
    }
  }
}

function pickAtRandom(from: number, to: number): number {
  return from + Math.floor(Math.random() * (to - from + 1));
}
