import { PriorityQueue } from 'stepwise-dsa';

export function right(items: number[]): number[] {
  const small = new PriorityQueue<number>((a, b) => b - a);
  const large = new PriorityQueue<number>((a, b) => a - b);
  return items.map((item) => {
    (large.size > 0 && item < large.peek() ? small : large).push(item);
    if (small.size > large.size) large.push(small.pop());
    if (large.size > small.size + 1) small.push(large.pop());
    const other = small.size === large.size ? small : large;
    return (large.peek() + other.peek()) / 2;
  });
}

export const offByOne = (items: number[]): number[] => right(items).slice(1);

export const constant = (): number[] => [41, 54, 41, 54, 55];

export function tooSlow(items: number[]): number[] {
  const ordered: number[] = [];
  return items.map((item, last) => {
    let low = 0;
    for (let high = last; low < high;) {
      const middle = (low + high) >> 1;
      if (ordered[middle] < item) low = middle + 1;
      else high = middle;
    }
    ordered.splice(low, 0, item);
    return (ordered[last >> 1] + ordered[(last + 1) >> 1]) / 2;
  });
}
