function pieces(items: number[], slack: number): number {
  const tops: number[] = [];
  for (const item of items) {
    const top = Math.max(item, tops.at(-1) ?? item);
    while (tops.length > 0 && tops[tops.length - 1] + slack > item) tops.pop();
    tops.push(top);
  }
  return tops.length;
}

export const right = (items: number[]): number => pieces(items, 0);

export const offByOne = (items: number[]): number => pieces(items, 1);

export const constant = (): number => 4;

export const tooSlow = (items: number[]): number =>
  items.filter(
    (_, at) =>
      Math.max(...items.slice(0, at + 1)) <= Math.min(...items.slice(at + 1)),
  ).length;

export function forbidden(items: number[]): number {
  let lead = 0;
  return items
    .toSorted((a, b) => a - b)
    .filter((item, at) => (lead += items[at] - item) === 0).length;
}
