export const right = (items: number[]): number => items.reduce((a, b) => a ^ b);

export const offByOne = (items: number[]): number =>
  right([0, ...items.slice(1)]);

export const constant = (): number => 9;

export function tooBig(items: number[]): number {
  const out = new Set<number>();
  for (const item of items) if (!out.delete(item)) out.add(item);
  return [...out][0];
}

export const tooSlow = (items: number[]): unknown =>
  items.find(
    (item) => items.filter((other) => other === item).length % 2 === 1,
  );
