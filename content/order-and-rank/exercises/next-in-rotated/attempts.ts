import { rotationStart } from 'stepwise-dsa';

export function right(items: number[], target: number): number {
  const start = rotationStart(items);
  const isLate = target <= items[items.length - 1];
  const end = isLate ? items.length : start;
  let low = isLate ? start : 0;
  for (let high = end; low < high;) {
    const middle = (low + high) >> 1;
    if (items[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low === end ? -1 : low;
}

export const offByOne = (items: number[], target: number): number =>
  right(items, target + 1);

export const constant = (): number => 0;

export const tooSlow = (items: number[], target: number): number =>
  items.indexOf(Math.min(...items.filter((item) => item >= target)));
