export function right(items: number[]): number {
  let [kept, skipped, best] = [items[0], 0, items[0]];
  for (let at = 1; at < items.length; at++) {
    const before = kept;
    kept = Math.max(0, kept) + items[at];
    skipped = Math.max(before, skipped + items[at]);
    best = Math.max(best, kept, skipped);
  }
  return best;
}

export const offByOne = (items: number[]): number => right(items.slice(1));

export const booksNothing = (items: number[]): number =>
  Math.max(0, right(items));

export const constant = (): number => 13;

export function tooSlow(items: number[]): number {
  let best = -Infinity;
  for (let skip = -1; skip < items.length; skip++) {
    for (let at = 0, sum = 0; at < items.length; at++) {
      if (at === skip) continue;
      sum = Math.max(sum, 0) + items[at];
      best = Math.max(best, sum);
    }
  }
  return best;
}
