function slotsInUse(next: number[], tops: number[]): number[] {
  const used = tops.filter((top) => top >= 0);
  for (const slot of used) if (next[slot] >= 0) used.push(next[slot]);
  return used;
}

function link(next: number[], isFree: (slot: number) => boolean): number {
  const free = [...next.keys()].filter(isFree);
  free.forEach((slot, at) => (next[slot] = free[at + 1] ?? -1));
  return free[0] ?? -1;
}

export function right(next: number[], tops: number[]): number {
  const used = new Set(slotsInUse(next, tops));
  return link(next, (slot) => !used.has(slot));
}

export function offByOne(next: number[], tops: number[]): number {
  const used = new Set(slotsInUse(next, tops));
  return link(next, (slot) => slot > 0 && !used.has(slot));
}

export const constant = (): number => 0;

export function tooSlow(next: number[], tops: number[]): number {
  const used = slotsInUse(next, tops);
  return link(next, (slot) => !used.includes(slot));
}

export function tooSlowOnManyStacks(next: number[], tops: number[]): number {
  let all: number[] = [];
  for (const top of tops) all = all.concat(slotsInUse(next, [top]));
  const used = new Set(all);
  return link(next, (slot) => !used.has(slot));
}
