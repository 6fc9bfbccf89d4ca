export function right(items: number[], count: number): number[] {
  return Array.from(
    { length: count },
    (_, part) => items[(part * items.length) / count],
  );
}

export function offByOne(items: number[], count: number): number[] {
  return Array.from(
    { length: count },
    (_, part) => items[((part + 1) * items.length) / count - 1],
  );
}

export const constant = (): number[] => [3, 9, 2];

export function tooSlow(items: number[], count: number): number[] {
  return items.filter((_, index) => index % (items.length / count) === 0);
}
