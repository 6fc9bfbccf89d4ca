export function right(items: number[], limit: number): number {
  let count = 0;
  let fitting = items.length;
  for (let index = 0; index < items.length; index++) {
    while (fitting > 0 && items[fitting - 1] + items[index] > limit) fitting--;
    count += Math.min(fitting, index);
  }
  return count;
}

export const offByOne = (items: number[], limit: number): number =>
  right(items, limit - 1);

export const constant = (): number => 6;

export function tooSlow(items: number[], limit: number): number {
  let count = 0;
  for (let a = 0; a < items.length; a++) {
    for (let b = 0; b < a; b++) if (items[a] + items[b] <= limit) count++;
  }
  return count;
}
