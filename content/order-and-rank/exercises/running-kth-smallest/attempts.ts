import { PriorityQueue } from 'stepwise-dsa';

export function right(items: number[], k: number): number[] {
  const negated = new PriorityQueue<number>((a, b) => a - b);
  const reports = items.map((item) => {
    if (negated.size === k && item < -negated.peek()) negated.pop();
    if (negated.size < k) negated.push(-item);
    return -negated.peek();
  });
  return reports.slice(k - 1);
}

export const offByOne = (items: number[], k: number): number[] =>
  right(items, k + 1);

export const constant = (): number[] => [67, 41, 41, 38];

export function tooSlow(items: number[], k: number): number[] {
  return items
    .map((_, at) => items.slice(0, at + 1).sort((a, b) => a - b)[k - 1])
    .slice(k - 1);
}

export function tooSlowOnRisingReadings(items: number[], k: number): number[] {
  const falling: number[] = [];
  const reports = items.map((item, last) => {
    let at = last;
    for (; falling[at - 1] < item; at--) falling[at] = falling[at - 1];
    falling[at] = item;
    return falling[last + 1 - k];
  });
  return reports.slice(k - 1);
}
