function passDownTo(items: number[], first: number): number {
  let swaps = 0;
  for (let left = items.length - 2; left >= first; left--) {
    if (items[left] <= items[left + 1]) continue;
    [items[left], items[left + 1]] = [items[left + 1], items[left]];
    swaps++;
  }
  return swaps;
}

export const right = (items: number[]): number => passDownTo(items, 0);

export const offByOne = (items: number[]): number => passDownTo(items, 1);

export const constant = (): number => 4;
