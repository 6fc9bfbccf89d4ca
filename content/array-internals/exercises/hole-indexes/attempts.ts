export function right(items: unknown[]): number[] {
  const stored = new Set<number>();
  items.forEach((_, index) => stored.add(index));
  return [...items.keys()].filter((index) => !stored.has(index));
}

export const offByOne = (items: unknown[]): number[] =>
  right(items.slice(0, -1));

export const constant = (): number[] => [1, 3];

export const comparesWithUndefined = (items: unknown[]): number[] =>
  [...items.keys()].filter((index) => items[index] === undefined);
