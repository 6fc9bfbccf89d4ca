function longest(items: number[], past: number): number {
  const lastAt = new Map<number, number>();
  let left = 0;
  let best = 0;
  items.forEach((item, index) => {
    const earlier = lastAt.get(item);
    if (earlier !== undefined) left = Math.max(left, earlier + past);
    lastAt.set(item, index);
    best = Math.max(best, index - left + 1);
  });
  return best;
}

export const right = (items: number[]): number => longest(items, 1);

export const offByOne = (items: number[]): number => longest(items, 0);

export const constant = (): number => 4;

export function tooSlow(items: number[]): number {
  let best = 0;
  for (let from = 0; from < items.length; from++) {
    const seen = new Set<number>();
    for (let to = from; to < items.length && !seen.has(items[to]); to++)
      seen.add(items[to]);
    best = Math.max(best, seen.size);
  }
  return best;
}
