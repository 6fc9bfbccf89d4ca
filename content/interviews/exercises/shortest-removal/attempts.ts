function shortest(items: number[], slack: number, restarts: boolean): number {
  let head = Math.min(1, items.length);
  while (head < items.length && items[head - 1] <= items[head]) head++;
  if (head === items.length) return 0;
  let best = items.length - head;
  let kept = head;
  for (let tail = items.length - 1; tail >= head; tail--) {
    if (items[tail] > items[tail + 1]) break;
    if (restarts) kept = head;
    while (kept > 0 && items[kept - 1] + slack > items[tail]) kept--;
    best = Math.min(best, tail - kept);
  }
  return best;
}

export const right = (items: number[]): number => shortest(items, 0, false);

export const offByOne = (items: number[]): number => shortest(items, 1, false);

export const constant = (): number => 2;

export const tooSlow = (items: number[]): number => shortest(items, 0, true);
